program collatz(input, output, error);
var n, steps: integer;

/* There is no 'mod', so this divides and multiplies again. */
function is_even(k: integer): integer;
begin
  is_even := k / 2 * 2 = k;
end;

begin
  n := readlnI;
  steps := 0;
  while n != 1 and steps < 1000 do // give up on a long run
  begin
    if is_even(n) then n := n / 2 else n := 3 * n + 1;
    steps := steps + 1;
  end;
  writelnS("steps:\t");
  writelnI(steps);
end.
