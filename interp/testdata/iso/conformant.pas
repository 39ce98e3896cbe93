program conformant(output);
var table: array [2..3, 'a'..'b'] of integer;

procedure fill(var a: array [low..high: integer; first..last: char] of integer);
var i: integer; c: char;
begin
  for i := low to high do
    for c := first to last do a[i, c] := i * (ord(c) - ord(first) + 1)
end;

procedure spell(s: packed array [low..high: integer] of char);
begin
  s[low] := s[high];
  writeln(low:2, high:2, s[low]:2)
end;

begin
  fill(table);
  writeln(table[2, 'a']:2, table[3, 'b']:2);
  spell('word')
end.
