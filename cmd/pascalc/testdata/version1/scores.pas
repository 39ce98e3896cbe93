program scores;
uses crt;
type entry = record name: string[20]; points: 0..100 end;
var best: entry; spare: real;
function better(const a, b: entry): boolean;
begin better := a.points > b.points end;
begin
  clrscr;
  with best do readln(name, points);
  if not better(best, best) then writeln(best.name:20, $FF, #13)
end.
