program sum(input, output);
var a: array [1..3] of real;
function half(n: integer): real;
begin half := n / 2 end;
begin
  a[1] := 9 - 5 + half(2);
  if not (a[1] <= 1.5) then write(-a[1] * 2)
end.
