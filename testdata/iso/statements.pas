program statements(input, output);
label 1, 2, 3,
  4,                                     { want bad-label }
  10000;                                 { want not-in-dialect }
var i, shared: integer; x: real; c: char; a: array [1..2] of integer;

procedure touch(n: integer);
begin
  shared := 0;
  for i := 1 to 2 do;                    { want bad-loop-variable }
  for n := 1 to 2 do;                    { want bad-loop-variable }
  goto 1;
  goto 2;                                { want invalid-goto }
  3:                                     { want bad-label }
end;

procedure change(var n: integer); begin end;

begin
  1: if i = 0 then 2: i := 1;
  1: 10000:;                             { want bad-label not-in-dialect }
  goto 5;                                { want bad-label }
  for x := 1 to 2 do;                    { want bad-loop-variable }
  for a[1] := 1 to 2 do;                 { want bad-loop-variable }
  for i := 1 to 2.5 do;                  { want assignment-mismatch }
  for shared := 1 to 2 do;               { want loop-variable-changed }
  for i := 1 to 2 do i := 3;             { want loop-variable-changed }
  for i := 1 to 2 do read(i);            { want loop-variable-changed }
  for i := 1 to 2 do change(i);          { want loop-variable-changed }
  for i := 1 to 2 do for i := 1 to 2 do; { want loop-variable-changed }
  case x of 1: end;                      { want case-mismatch }
  case c of 1: end;                      { want case-mismatch }
  case i of 1, 2: ; 1: end;              { want duplicate-case-label }
  case i of shared: end;                 { want not-constant }
  case i of 1: ; else end                { want not-in-dialect }
end.
