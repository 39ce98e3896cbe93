program slips;
var n: integer;
begin
  n := 1
  n := true;
  writeln(n)
end.
