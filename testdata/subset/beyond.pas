program beyond(input, output);
label 1;                              { want not-in-dialect }
const n = 3;                          { want not-in-dialect }
type row = array [1..n] of char;      { want not-in-dialect }
var i: integer;
    j: integer;                       { want not-in-dialect }
var r: record x: real end;            { want not-in-dialect }
procedure outer(var k: integer);      { want not-in-dialect }
  procedure inner; begin end;         { want not-in-dialect }
begin end;
begin
  for i := 1 to n do j := i;          { want not-in-dialect }
  repeat i := i - 1 until i = 0;      { want not-in-dialect }
  case i of 0: j := 1 end;            { want not-in-dialect }
  with r do x := 1;                   { want not-in-dialect }
  write('hi');                        { want not-in-dialect }
  write(i:3);                         { want not-in-dialect }
  if i in [1, 2] then goto 1;         { want not-in-dialect }
  (* older *)                         { want not-in-dialect }
  inc(i);                             { want not-in-dialect }
  1: j := 0;                          { want not-in-dialect }
end.
