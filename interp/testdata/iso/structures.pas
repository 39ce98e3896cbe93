program structures(input, output);
label 1, 2;
type
  colour = (red, green, blue);
  name = packed array [1..5] of char;
  link = ^cell;
  cell = record
    next: link;
    case shade: colour of
      red: (count: integer);
      green, blue: (title: name)
  end;
var
  head, p: link;
  shades: set of colour;
  grid: array [1..2, 'a'..'c'] of integer;
  letters: array [1..9] of char;
  word: name;
  numbers: file of integer;
  notes: text;
  c: char;
  i, n: integer;
  x: real;

procedure swap(var a, b: integer);
var t: integer;
begin
  t := a; a := b; b := t
end;

function twice(function f(n: integer): integer; n: integer): integer;
begin
  twice := f(f(n))
end;

function adder(step: integer): integer;
  function add(n: integer): integer;
  begin
    if step > 1 then add := n + step + adder(step - 1) else add := n + step
  end;
begin
  adder := twice(add, 0)
end;

procedure search(depth: integer);
begin
  if depth = 3 then goto 2;
  search(depth + 1);
  writeln('not reached')
end;

begin
  head := nil;
  for i := 1 to 3 do
  begin
    new(p);
    with p^ do
    begin
      next := head;
      if odd(i) then begin shade := red; count := i end
      else begin shade := blue; title := 'hello' end
    end;
    head := p
  end;
  while head <> nil do
  begin
    case head^.shade of
      red: write(head^.count:2);
      green, blue: write(head^.title:7, head^.title:3, head^.title < 'help!')
    end;
    p := head; head := head^.next; dispose(p)
  end;
  writeln;
  shades := [red..blue] - [green];
  writeln(blue in shades, green in shades, [red] <= shades, shades * [green] = []);
  for i := 2 downto 1 do
    for c := 'a' to 'c' do grid[i, c] := 10 * i + ord(c) - ord('a');
  swap(grid[1, 'a'], grid[2]['c']);
  grid[1] := grid[2];
  writeln(grid[1, 'c'], grid[2, 'a'], adder(3));
  for i := 1 to 9 do letters[i] := chr(ord('a') + i);
  pack(letters, 3, word);
  writeln(word);
  rewrite(numbers);
  for i := 1 to 3 do write(numbers, sqr(i));
  numbers^ := 7; put(numbers);
  reset(numbers);
  while not eof(numbers) do begin write(numbers^:3); get(numbers) end;
  writeln;
  rewrite(notes);
  write(notes, 12:4, 2.675:8:2);
  reset(notes);
  read(notes, n, x);
  writeln(n, x:10, x:6:1, -x:1:3, eoln(notes));
  n := 0;
1: n := n + 1;
  if n < 3 then goto 1;
  search(0);
2: writeln(n:1)
end.
