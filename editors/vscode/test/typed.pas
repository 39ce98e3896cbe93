program marks;
const
  size = 5;
type
  pupil = record
    name: string;
    mark: integer
  end;
var
  pupils: array [1..size] of pupil;
  i, total: integer;

{ Says how good a mark is. }
procedure describe(mark: integer);
var
  stars: integer;
begin
  if mark > 89 then
    writeln('it''s excellent')
  else if mark > 49 then
  begin
    for stars := 1 to mark div 10 do
      write('*');
    writeln
  end
  else
    writeln('too low');
  case mark of
    0: writeln('absent');
    100:
      begin
        writeln('perfect')
      end
  end
end;

begin
  total := 0;
  for i := 1 to size do
    with pupils[i] do
    begin
      repeat
        readln(name, mark)
      until (mark >= 0) and
        (mark <= 100);
      describe(mark);
      total := total + mark
    end;
  while total > 100 do
    if odd(total) then
      total := total - 1
    else
      total := total div 2;
  writeln(total / 2.5:6:2)
end.
