program faults;
type link = ^integer;
var a: array [1..10] of integer; never: integer;

function forgetful(n: integer): integer;    { want fault-no-result }
begin writeln(n) end;

procedure values;
var i, zero, sum: integer; month: 1..12; x: real;
begin
  i := 6; zero := i - 6;
  a[2 * i] := 0;                            { want fault-index }
  month := i + 7;                           { want fault-range }
  writeln(i mod zero, month);               { want fault-division }
  x := -i;
  writeln(sqrt(x));                         { want fault-domain }
  for i := 1 to 10 do a[i + 1] := 0;        { want fault-index }
  for i := 1 to 10 do sum := sum + a[i];    { want fault-unset }
  read(i);
  if i = 0 then writeln(1 / i)              { want fault-division }
end;

procedure pointers;
var p, q, r: link;
begin
  p^ := 1;                                  { want fault-pointer }
  q := nil; writeln(q^);                    { want fault-pointer }
  new(r); dispose(r); writeln(r^)           { want fault-pointer }
end;

procedure files;
var f, g: text; c: char;
begin
  assign(f, 'a'); writeln(f, 1);            { want fault-file }
  assign(g, 'b'); rewrite(g); read(g, c)    { want fault-file }
end;

begin
  writeln(1 div never);                     { want fault-division }
  values; pointers; files; forgetful(1)
end.
