program average(input, output);
var count, total, next_mark, mean: integer;

begin
  count := 0;
  total := 0;
  read(next_mark);
  while next_mark do
  begin
    count := count + 1;
    total := total + next_mark;
    read(next_mark)
  end;
  if count then mean := total / count else mean := 0.0;
  write(mean)
end.
