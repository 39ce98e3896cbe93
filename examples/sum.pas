program sum(output);
var x: real;
begin
  x := 9 - 5 + 2.5
end.
