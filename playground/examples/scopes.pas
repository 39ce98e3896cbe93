program scopes(output);
var x: integer;

function half(x: real): real;
begin
  half := x / 2
end;

procedure count(n: integer);
var x: array [1..3] of integer;
begin
  x[1] := n;
  write(x[1])
end;

begin
  x := 7;
  count(x);
  write(half(x))
end.
