program dangling(input, output);
var a, b: integer;
begin
  read(a, b);
  if a > 0 then
    if b > 0 then write(1)
  else write(2)
end.
