program letters; /* counts the letters before a full stop */
var counts: array [26] of integer;
    c: char;
    i: integer;

procedure note(letter: char);
var place: integer;
begin
  place := integer(letter) - integer('a');
  if (place < 0) or (place > 25) then return;
  counts[place] := counts[place] + 1
end;

begin
  i := 0;
  while i < 26 do begin counts[i] := 0; i := i + 1 end;
  while true do
  begin
    read(c);
    if c = '.' then break;
    call note(c)
  end;
  writeln('a: ', counts[0]:5)
end.
