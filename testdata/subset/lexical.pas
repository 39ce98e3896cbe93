program lexical(input, output);
var x: real;
begin
  x := 1.;          { want malformed-number }
  x := .5;          { want malformed-number }
  x := 1e+;         { want malformed-number }
  x := 99999999999; { want number-out-of-range }
  x := 1e999;       { want number-out-of-range }
  x := 12div 3;     { want missing-separator }
  x := 1?;          { want stray-character }
  x := 2 – 1;       { want typographic-character }
  /* from C */      { want foreign-comment }
  { one { two }     { want nested-comment }
  write(x)
end.
