(* Every construct of ISO 7185, level 1, used rightly. *)
program right(input, output, log);
label 1, 0099;
const size = 3; least = -size; title = 'it''s'; dot = '.';
type
  colour = (red, green, blue);
  warm = red..green;
  link = ^cell;
  cell = record
    next: link;
    case shade: colour of
      red: (level: 0..9);
      green, blue: (case boolean of true: (x: real); false: ())
  end;
  name = packed array [1..4] of char;
  grid = array (.least..size, colour.) of real;
var
  log: text; cells: file of cell; p: @cell; head: link; g: grid;
  n: name; loose: array [1..9] of char; s: set of colour; c: colour; i: integer;

function depth(l: link): integer; forward;

function next(l: link): link;
begin next := l^.next end;

function depth;
  procedure finish(n: integer);
  begin depth := n; if n > 99 then goto 99 end;
begin
  if l = nil then finish(0) else finish(1 + depth(next(l)))
end;

function apply(function f(x: real): real; x: real): real;
begin apply := f(x) end;

function twice(y: real): real;
begin twice := 2 * y end;

procedure clear(var a: array [lo..hi: integer; first..last: colour] of real);
var i: integer; c: colour;
begin for i := lo to hi do for c := last downto first do a[i][c] := 0 end;

procedure say(s: packed array [lo..hi: integer] of char);
begin write(s[lo]) end;

begin
  new(head, green, true); head^.next := nil; new(p); p@.shade := red;
  clear(g); say(title); n := title;
  unpack(n, loose, 2); pack(loose, 1, n);
  s := [red..green] + [] - [blue];
  1: read(i);
  case i mod 2 of 0: goto 1; 1: ; end;
  with head^, p^ do level := ord(succ(red));
  for c := red to blue do if (c in s) and (s <= [c]) then write(n < 'abcd', dot:2);
  rewrite(cells); cells^ := p^; put(cells); write(cells, p^); reset(cells); get(cells);
  rewrite(log); repeat writeln(log, apply(twice, depth(head)):8:2); readln until eof or eoln(input);
  page; dispose(head, green, true);
99: end.
