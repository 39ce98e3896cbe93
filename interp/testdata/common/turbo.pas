program turbo;
type
  colour = (red, green, blue);
  point = record x, y: longint end;
const
  origin: point = (x: 3; y: 4);
  squares: array [1..3] of byte = (1, 4, 9);
  vowels = ['a', 'e'] + ['i'];
var
  s, t: string;
  short: string[4];
  long: ansistring;
  b: byte;
  i, code: integer;
  n: longint;
  big: int64;
  x: real;
  letters: set of char;

function counter: integer;
const calls: integer = 0;
begin
  inc(calls);
  counter := calls
end;

function moved(const p: point): point;
begin
  moved := p;
  moved.x := p.x + 1
end;

function first(limit: integer): integer;
var i: integer;
begin
  for i := 1 to limit do
  begin
    if i mod 7 <> 0 then continue;
    exit(i)
  end;
  first := 0
end;

procedure show(n: longint); begin write('longint ') end;
procedure show(n: int64); begin write('int64 ') end;

begin
  writeln(i, ' ', counter, counter, ' ', moved(origin).x, squares[3], ' ', first(20), ' ', green, true, blue:6, '|');
  readln(s);
  readln(n, x);
  t := copy(s, 2, 3) + '-' + upcase(s[1]);
  insert('++', t, 2);
  delete(t, 1, 1);
  short := s;
  s[1] := 'J';
  long := concat(s, ' ', s);
  writeln(t, ' ', short, ' ', long, length(long), pos('lo', s), s < t, lowercase('AbC'));
  str(x:8:2, t);
  val('12x', i, code);
  write(t, code);
  val(' -12', i, code);
  writeln(i, code);
  b := 200;
  n := -n;
  big := n;
  writeln(not b, ' ', n shr 1, ' ', big shr 60, ' ', b shl 24, ' ', n mod 5, ' ', -n and 3, ' ', -1 and 3, ' ', byte(n), ' ', maxint + b);
  show(n); show(n + 1); show(n and 1); show(abs(n)); show(big and 1);
  writeln(round(2.5), round(x), ' ', trunc(4.35 * 100), x, x:10, ' ', x:0:0, ' ', frac(x):0:2, ' ', 2 * pi:0:5);
  letters := vowels;
  include(letters, 'z');
  exclude(letters, 'a');
  n += 10;
  case n of
    0..1: write('few');
    2, 3: write('some')
  else
    write('many')
  end;
  repeat
    dec(n);
    if n < 0 then break
  until false;
  for i := 1 to 3 do ;
  writeln('z' in letters, 'a' in letters, n, i);
  readln;
  halt;
  writeln('not reached')
end.
