program scopes(output, output);               { want duplicate-name }
const one = 1;
type
  t = integer;
  loop = array [1..2] of loop;                { want undeclared-name }
  clash = record a: t; t: real end;           { want used-before-declaration }
  twice = record a: t; a: t end;              { want duplicate-name }
  hidden = record p: ^later; later: t end;    { want wrong-kind }
  later = char;
var v: t;
type late = t;                                { want declaration-order }

procedure constants;
const two = one;                              { want used-before-declaration }
  one = 2;
  three = v;                                  { want not-constant }
  four = 2 + 2;                               { want not-in-dialect }
  five = -'a';                                { want operand-mismatch }
begin end;

procedure parameters(a: t; t: real);          { want used-before-declaration }
begin end;

procedure apart(a: t);
type t = real;
begin end;

procedure early;
  procedure first; begin constants end;       { want used-before-declaration }
  procedure constants; begin end;
begin end;

begin
  read(v)                                     { want missing-standard-file }
end.
