program mistakes(input, output);
var n, total: integer;
begin
  read(n);
  total := 0
  while n > 0 do
  begin
    total := totl + n;
    n := n / 2
  end;
  write(total)
end.
