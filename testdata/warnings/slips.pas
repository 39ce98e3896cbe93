program slips;
uses sysutils;
type tally = record count, sum: integer end;
var marks: array of integer; town: string[5]; name: string; n, i: integer; f: text;

procedure clear(total: integer);
begin
  total := 0                                   { want lost-assignment }
end;

procedure exchange(a, b: integer);
var kept: integer;
begin
  kept := a;
  a := b;                                      { want lost-assignment }
  b := kept                                    { want lost-assignment }
end;

procedure countDown(from: integer);
begin
  writeln(from);
  from := from - 1
end;

procedure addUp(out sum: integer);
begin
  sum := sum + n                               { want fault-unset }
end;

procedure bump(var count: integer);
begin
  count := count + 1
end;

procedure run;
var t: tally; sold: integer;
begin
  t.count := 0;
  writeln(t.count, t.sum);                     { want fault-unset }
  bump(sold)                                   { want fault-unset }
end;

begin
  read(n);                                     { want line-left-unread }
  write('Name: ');
  readln(name);
  for i := 1 to 3 do read(name);               { want line-left-unread }
  for i := 1 to 3 do begin read(name); readln end;
  setlength(marks, n);
  for i := 1 to n do readln(marks[i]);         { want loop-past-end }
  for i := 0 to length(marks) do marks[i] := 0; { want loop-past-end }
  for i := 1 to n do marks[i - 1] := 0;
  town := 'Northampton';                       { want string-cut }
  if n < 5 then write(town) else write(town);  { want equal-branches }
  n := n;                                      { want self-assignment }
  case n of 1: n := n else n := 2 end;
  writeln(format('%d%%, %5.1f', [n, n]));      { want format-mismatch }
  writeln(format('%s and %s', [name]));        { want format-mismatch }
  writeln(format('%*d %0:d %2:s', [4, n, name]));
  assign(f, name);
  {$I-} reset(f); {$I+}
  if ioresult <> 0 then close(f);              { want fault-file }
  clear(n); exchange(n, i); countDown(n); addUp(n); run
end.
