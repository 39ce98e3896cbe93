type
  tally = record
    total: integer = 0;
  end;

var
  squares: array [1..10] of integer;
  odd_ones: tally;
  i: integer;

begin
  for i := low(squares) to high(squares) do
    squares[i] := i * i;
  odd_ones.total := 0;
  for i := low(squares) to high(squares) do
    if squares[i] mod 2 then
      odd_ones.total += squares[i];
  writeln(odd_ones.total);
end.
