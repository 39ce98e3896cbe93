var n: integer;
begin
  readln(n);
  while n > 0 do begin
    if odd(n) then
    writeln('odd')
    else begin                             { want missing-end }
    writeln('even');
    if n > 9 then
    writeln('large');
    n := n - 1;
  end;
end.
