{$mode objfpc}
type
  marks = array [1..3] of integer;
  pupil = record age: integer end;
  node = record who: pupil end;
var list: array of integer; n: node; dimL, singers: integer;

procedure grow(var a: array of integer);
begin
  setlength(a, 9);                         { want argument-mismatch }
  list := a                                { want assignment-mismatch }
end;

procedure wipe(a: array of array of byte); { want bad-heading }
begin end;

function areaOfPlot(side: integer): integer;
var Result: integer;                       { want duplicate-name }
begin
  area := side * side                      { want undeclared-name }
end;

procedure ask(var p: pupil);
begin readln(p.age) end;

begin
  marks[1] := 7;                           { want wrong-kind }
  marks[2] := 8;
  ask(n);                                  { want argument-mismatch }
  writeln(n.age);
  writeln(n.name);                         { want unknown-field }
  writeln(n.name);
  readln(sing);                            { want undeclared-name }
  writeln(dimF);                           { want undeclared-name }
  writeln(side);                           { want undeclared-name }
  case dimL of
    20..30: ;
    5..25: ;                               { want duplicate-case-label }
    1..26:                                 { want duplicate-case-label }
  end
end.
