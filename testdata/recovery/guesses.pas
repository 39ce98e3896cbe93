program guesses;
uses crt;
uses math;                                  { want declaration-order }
const size;                                 { want missing-token }
var a, b: integer;
  label: char;                              { want keyword-as-name }
begin
  a := b +;                                 { want missing-token }
  writeln(a);
  a + 1 := b;                               { want not-a-variable }
  a := b := 0;                              { want foreign-statement }
  for a := 1 to 9 step 2 do b := a;         { want foreign-statement }
  a := b ^ 2;                               { want foreign-operator }
  int count = 0;                            { want misplaced-declaration }
  writeln(count, size);
  a := ) of * then;                         { want syntax-error }
  writeln(a);
  b := 'a type error is still found'        { want assignment-mismatch }
end.
