program types(input, output);
type
  colour = (red, green, blue);
  digit = 0..9;
  row = array [1..3] of integer;
  byReal = array [real] of char;                          { want invalid-type }
  mixed = 'a'..9;                                         { want bad-range }
  reals = set of real;                                    { want invalid-type }
  holder = record f: text end;
  nested = file of holder;                                { want invalid-type }
  partial = record case colour of red, green: () end;     { want variant-labels }
  beyond = record case digit of 10: () end;               { want variant-labels }
  again = record case boolean of true, false, true: () end; { want duplicate-case-label }
  unlike = record case boolean of 0: () end;              { want case-mismatch }
var
  a: row; b: array [1..3] of integer; h, k: holder; c: colour; d: digit; x: real;
  name: packed array [1..4] of char; loose: array [1..4] of char;
  s: set of colour; ps: packed set of colour; p: ^row; q: ^row;
begin
  a := b;                       { want assignment-mismatch }
  h := k;                       { want assignment-mismatch }
  d := red;                     { want assignment-mismatch }
  name := 'abc';                { want assignment-mismatch }
  loose := 'abcd';              { want assignment-mismatch }
  s := ps;                      { want assignment-mismatch }
  p := q;                       { want assignment-mismatch }
  s := [red, 1];                { want operand-mismatch }
  if a = a then;                { want operand-mismatch }
  if name = 'abc' then;         { want operand-mismatch }
  if p < p then;                { want operand-mismatch }
  if s < s then;                { want operand-mismatch }
  if x in [1] then;             { want operand-mismatch }
  if 1 < d < 3 then;            { want chained-comparison }
  d := d and 1;                 { want operand-mismatch }
  d := h.g;                     { want unknown-field }
  d := p[1];                    { want bad-selector }
  d := d^;                      { want bad-selector }
  d := a[1, 2];                 { want bad-selector }
  with a do;                    { want bad-selector }
  c := colour(1)                { want not-in-dialect }
end.
