program all(input, output);
var i, n, calls: integer;
var x: real;
var list, other: array [2..6] of integer;
var halves: array [0..1] of real;

function noted(n: integer): integer;
begin
  calls := 10 * calls + n;
  noted := n
end;

function factorial(n: integer): integer;
begin
  if n = 0 then factorial := 1 else factorial := n * factorial(n - 1)
end;

function sum(a: array [2..6] of integer): integer;
var i: integer;
begin
  i := 3;
  while i <= 6 do
  begin
    a[2] := a[2] + a[i];
    i := i + 1
  end;
  sum := a[2]
end;

procedure show(a, b: integer; y: real);
begin
  writeln(a, b, y)
end;

begin
  writeln(9 - 5 - 2, 2 + 3 * 4, -7 mod 2, (-7) mod 2, (-7) div 2, factorial(10));
  calls := 0;
  show(noted(1), noted(2), noted(3));
  n := noted(4) - noted(5);
  if (n > 0) and (noted(6) > 0) then n := 0;
  if (n < 0) or (noted(7) > 0) then n := noted(8);
  writeln(calls);
  i := 2;
  while not eoln do
  begin
    read(list[i]);
    i := i + 1
  end;
  readln;
  other := list;
  list[2] := 0;
  writeln(sum(other), other[2], list[2]);
  readln(x, halves[0]);
  halves[1] := i / 2;
  writeln(x, halves[0], halves[1]);
  writeln(trunc(x), round(x), round(halves[1]), abs(n - 10), sqr(n), sqrt(sqr(x)), odd(i), eof);
  writeln(chr(ord(succ(chr(i + 58)))), pred(i), ord(i > n), not (x < 0))
end.
