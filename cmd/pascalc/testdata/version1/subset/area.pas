{ Has two mistakes, for pascalc to find. }
program area(input, output);
var width, half: integer;
begin
  read(width);
  if width < 0 then half := 0;
  else half := width / 2;
  write(half * width)
end.
