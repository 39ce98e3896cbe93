program habits;
const limit := 10;                          { want assign-for-equals }
var a, b, n: integer; v: array [1..3] of integer; s: string;

function twice(n: integer): integer;
begin
  return 2 * n                              { want foreign-statement }
end;

begin
  read(a, b)                                { want missing-semicolon }
  n = 1;                                    { want equals-for-assign }
  if a > b then n := a;                     { want semicolon-before-else }
  else n := b;
  if a < b and b < n then n := 0;           { want comparison-needs-parentheses }
  if a < b < n then n := 0;                 { want chained-comparison }
  if a > b n := 0;                          { want missing-token }
  while a > b then a := a - 1;              { want wrong-token }
  whiel a > b do a := a - 1;                { want misspelt-keyword }
  writeln(twice(a);                         { want missing-token }
  writeln a, b;                             { want missing-token }
  var extra: integer;                       { want misplaced-declaration }
  v(1) := extra;                            { want wrong-brackets }
  s := "double";                            { want wrong-quotes }
  s := ‘curly’;                             { want typographic-character }
  s := 'don't';                             { want unclosed-string }
  if (a != b) || (a == n) then n := a % 2;  { want foreign-operator foreign-operator foreign-operator foreign-operator }
  writeln(twice(a)));                       { want extra-token }
  n++;                                      { want foreign-statement }
  if a > b then n := 1 elif a < b then n := 2; { want foreign-statement }
  case n of 1: a := 1; b := 1; 2: a := 2 end; { want missing-begin }
  if a = b then n := 0;                     { want semicolon-before-else }
  else { want unclosed-string } writeln('none);
  writeln(limit, s, v[1])
end.
