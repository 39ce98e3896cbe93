{ Right programs that a careless analysis would warn of. }
uses crt;
type link = ^cell; cell = record key: integer; next: link end;
var a: array [1..10] of integer; n: integer; head: link;

procedure fail; begin halt(1) end;
procedure fetch(var k: integer); begin read(k) end;

function compare(x, y: integer): integer;
begin
  if x < y then compare := -1 else if x = y then compare := 0 else if y < x then compare := 1
end;

function bit(b: boolean): integer;
begin case b of true: bit := 1; false: bit := 0 end end;

procedure guarded;
var i, k, last, d: integer; p, before: link;
  procedure prepare; begin d := 2 end;
begin
  for i := 0 to 10 do if i > 0 then a[i] := 0;
  for i := 1 to 11 do begin if i > n then break; a[i] := 0 end;
  for i := 1 to n do begin if i > 1 then write(last); last := i end;
  d := 0; prepare; write(1 div d);
  k := 0; fetch(k); write(1 div k);
  p := nil; if (p <> nil) and (p^.key > 0) then write(p^.key);
  p := head;
  while p <> nil do begin if p <> head then write(before^.key); before := p; p := p^.next end
end;

procedure indirect;
var k, m: integer; alias: ^integer;
begin
  k := 0; alias := @k; alias^ := 1; write(1 div k);
  if n < 0 then fail else m := 1;
  write(m)
end;

begin
  write(n); { a global starts at zero }
  fetch(n); guarded; indirect; write(compare(n, 1), bit(n > 0));
  while not keypressed do;
  while true do begin fetch(n); if n = 0 then break end;
  case n + 1 of 0: write('none') end
end.
