program types(input, output);
var half, width: integer;
var x: real;
var a: array [1..5] of real;
var b: array [1..5] of real;
var c: array [0..4] of real;

function first(v: array [1..5] of real; n: integer): real;
begin first := v[n] end;

begin
  half := width / 2;               { want assignment-mismatch }
  half := x;                       { want assignment-mismatch }
  x := a;                          { want assignment-mismatch }
  a := b;                          { want assignment-mismatch }
  x := x div 2;                    { want operand-mismatch }
  x := a + 1;                      { want operand-mismatch }
  if not half then x := 1;         { want operand-mismatch }
  if half and width then x := 1;   { want operand-mismatch }
  while half do x := 1;            { want condition-not-boolean }
  x := a[x];                       { want index-mismatch }
  x := first(a);                   { want argument-count }
  x := first;                      { want argument-count }
  x := first(c, 1);                { want argument-mismatch }
  x := first(b, 1.5);              { want argument-mismatch }
  read(1);                         { want not-a-variable }
  write(a)                         { want argument-mismatch }
end.
