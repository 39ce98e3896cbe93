program bodies;
type                                       { want empty-section }
var
  total: integer;
  : real;                                  { want missing-token }
  day: [1..31];                            { want wrong-brackets }

procedure load(var n: integer);            { want missing-body }

function half(n: integer): integer;        { want missing-body }

procedure show;
var spare: char;                           { want unused-variable }
begin
  writeln(total, day)
end;

procedure count;
begin
  repeat
    total := total + n;                    { want undeclared-name }
  while total < 9 do                       { want foreign-statement }
  show
end;

begin
  load(total);
  writeln(half(total, 2));                 { want argument-count }
  count
end.
