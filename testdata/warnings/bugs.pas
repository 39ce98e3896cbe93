type
  link = ^node;
  node = record key: integer; next: link end;
  size = record width, depth: integer end;
var list: link; box: size; code: byte; best, place, n: integer;

procedure ask(s: size);
begin
  readln(s.width);
  if s.width > 0 then readln(s.depth)                { want lost-input }
end;

procedure tally(p: link);
var key: integer;
begin
  while p <> nil do
  begin
    key := p^.key;
    while p^.key = key do p := p^.next               { want missing-nil-test }
  end
end;

procedure find(p: link; key: integer);
begin
  while p^.key <> key do p := p^.next
end;

procedure announce;
begin writeln(n) end;

procedure advance;
begin inc(n) end;

function twice(k: integer): integer;
begin twice := 2 * k end;

function depth: integer;
begin
  if eoln then depth := 0 else depth := 1 + depth    { want fault-unset }
end;

begin
  new(list); ask(box); tally(list); find(list, depth);
  readln(code, best, n);
  if (n <> 1) or (N <> 2) then announce;             { want constant-condition }
  if (n > 9) and (n < 3) then announce;              { want constant-condition }
  if code < 0 then announce;                         { want constant-condition }
  if (code >= 0) and (code < 9) then announce;
  if n = 1 then announce
  else if (N = 1) then advance;                      { want repeated-condition }
  twice(best);                                       { want discarded-result }
  while n < 9 do advance;
  if n > best then
    best := n;
    place := 1;                                      { want misleading-indentation }
  if place = 1 then
    announce;
    readln;
  while n < 99 do announce;                          { want endless-loop }
  while code <= 255 do inc(code)                     { want constant-condition }
end.
