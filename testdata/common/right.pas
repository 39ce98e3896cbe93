{$mode objfpc}{$H+}{$define verbose}
// What Turbo and Free Pascal add, used rightly. { Comments { nest }. }
uses Crt, SysUtils, Math;
var first_name: string[20] = 'Ada';
const
  limit = 2 * 5 + $0F shl 1; line_end = #13#10 + ^M^J; empty = '';
  primes: array [1..3] of byte = (2, 3, 5);
type
  point = record x, y: double end;
  colour = (red, green, blue); level = (low_level = 1, high_level = 5);
  operation = function (a, b: longint): longint;
  list = array of integer;
const origin: point = (x: 0; y: 0.5);
var
  s: string; c: char; i: integer; wide: int64; v: list; op: operation;
  p: pointer; q: ^point; raw: file; shade: colour; letters: set of char;
label done;

function add(a, b: longint): longint; inline;
begin Result := a + b end;

function moved(const from: point; by: double = 1): point;
begin moved := from; moved.x += by end;

procedure show(n: integer); overload; begin write(n) end;
procedure show(const text: string); overload; begin write(text) end;

function total(const values: array of integer; out count: integer): integer;
var n: integer;
begin
  count := length(values);
  if count = 0 then exit(0);
  Result := 0;
  for n in values do inc(Result, n)
end;

begin
  {$ifdef verbose} ClrScr; TextColor(Yellow + Blink); {$else} this is never read {$endif}
  readln(s, i);
  s := UpperCase(copy(s, 1, 2)) + IntToStr(Max(i, limit)) + Format('%d %s', [i, first_name]) + line_end;
  case s of 'a', 'bc': show(1); 'd'..'f': show(s) else show(empty); halt(1) end;
  SetLength(v, 3); v[0] := total(v, i) + total([1, 2], i); v := nil;
  op := @add; wide := op(1, 2) xor not i and 3; total([1, 2], i);
  new(q); q^ := moved(origin); p := q; q := p; writeln(moved(q^, 2).y:0:1, 2 ** 3);
  letters := ['a'..'z']; include(letters, chr(primes[1]));
  for c in s do if c in letters then continue else break;
  for shade in colour do writeln(shade, byte(shade), char(65), sizeof(point), high(primes));
  assign(raw, 'data'); reset(raw, 1); blockread(raw, wide, 8); system.close(raw);
  if i > 0 then goto done;
  repeat until KeyPressed;
done: end. Text after the end is ignored.
