program mixed(output); # Each setting is both kept and broken here.
var i, total, overlylong: integer;

procedure show(n: integer);
begin
  if n != 0 then return; /* This leaves the procedure. */
  write(n)
end;

begin
  i <- 7;
  if i ne 1 then call show(i);
  i <- i mod 2;
  i <- 40000;
  i := 1;
  i <- sqr(i);
  overlylong <- 1.5
end.
