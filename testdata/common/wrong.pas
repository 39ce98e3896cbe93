program average;
const
  short: array [1..3] of integer = (1, 2);     { want bad-initial-value }
  word: array [1..2] of char = 'abc';          { want bad-initial-value }
  typed: integer = 'a';                        { want assignment-mismatch }
  size: integer = 3;
type
  numbers = set of integer;                    { want invalid-type }
  long = string[300];                          { want bad-range }
  row = array [1..size] of byte;               { want not-constant }
var
  average: real;                               { want not-in-default-mode }
  a, b: integer = 1;                           { want bad-initial-value }
  i: integer; big: longint; small: byte; x: real; s: string; c: char;

procedure show(n: integer); begin end;
procedure show(c: char); begin end;
procedure show(m: integer); begin end;         { want duplicate-name }
procedure change(var n: integer; const fixed: string);
begin
  fixed[1] := 'a';                             { want not-a-variable }
  for n := 1 to 2 do;                          { want bad-loop-variable }
  exit(1)                                      { want argument-count }
end;
function twice(twice: integer): integer;       { want not-in-default-mode }
begin result := 1 end;                         { want undeclared-name }
function later(n: integer): integer; forward;
function later(m: integer): integer; begin end; { want forward-mismatch }

begin
  clrscr; gotoxy(1, 1);                        { want undeclared-name }
  show(1.5);                                   { want no-matching-overload }
  change(big, s);                              { want argument-mismatch }
  c := s;                                      { want assignment-mismatch }
  s := i;                                      { want assignment-mismatch }
  s := s - 'a';                                { want operand-mismatch }
  writeln('size: ' + i);                       { want operand-mismatch }
  i := integer(x);                             { want invalid-cast }
  i := i div 0;                                { want bad-constant }
  for small := 1 to 300 do;                    { want bad-constant }
  x := x ** 2;                                 { want operand-mismatch }
  i := length(i);                              { want argument-mismatch }
  setlength(s, 1, 2);                          { want argument-count }
  sqrt(x);                                     { want wrong-kind }
  for i in s do;                               { want assignment-mismatch }
  case s of 'a', 'a': end;                     { want duplicate-case-label }
  case i of 1..5, 3: ; 9..8: end;              { want duplicate-case-label bad-range }
  break                                        { want outside-loop }
end.
