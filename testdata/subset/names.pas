program names(input, output, log); { want program-parameter }
var total, count: integer;
var Count: real;                   { want duplicate-name }
var a: array [1..5] of real;
var b: array [5..1] of real;       { want bad-range }
var c: array [1..2.5] of real;     { want bad-range }

function half(n: integer): real;   { want result-not-assigned }
var n: real;                       { want duplicate-name }
begin
  later                            { want undeclared-name }
end;

procedure later;
begin
  totl := 1;                       { want undeclared-name }
  totl := 2;
  later := 3                       { want not-a-variable }
end;

begin
  totl := 4;
  total;                           { want wrong-kind }
  total := later;                  { want wrong-kind }
  half(1);                         { want wrong-kind }
  half := 1;                       { want not-a-variable }
  total := total[1]                { want bad-selector }
end.
