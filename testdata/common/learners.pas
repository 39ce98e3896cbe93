program learners;
uses sysutils, dos;
type pet = record name: ansistring; age: integer end;
     halves = record low, high: byte end;
var pets: file of pet;                         { want invalid-type }
    one: pet; tag: ^integer; key: char; n: integer; weight: real; wide: longint; found: tsearchrec;

function half(x: real) := x / 2;               { want syntax-error }

procedure ask(var count: integer; load: real);
begin
  readln(count); writeln(load)
end;

procedure fill(var a: array of integer);
var c: array [1..3] of integer;
begin
  a := c                                       { want assignment-mismatch }
end;

begin
  n :- n + 1;                                  { want misspelt-keyword }
  readln('n');                                 { want not-a-variable }
  ask(weight, n);                              { want argument-mismatch }
  if key = q then                              { want undeclared-name }
    tag := 5;                                  { want assignment-mismatch }
  one := 7;                                    { want assignment-mismatch }
  for n := 'a' to 'f' do key := n;             { want assignment-mismatch }
  if key in ['a'..'z', 'e'] then               { want bad-constant }
    n := halves(wide).low;                     { want invalid-cast }
  n := findfirst('*', 0, found);               { want wrong-kind }
  n := 2;_                                     { want extra-token }
  writeln(half(n));
  until n = 0;                                 { want syntax-error }
  writeln(n)
end.
