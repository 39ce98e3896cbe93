{$I limits}                    { want missing-include }
var table: array [1..size] of integer;
begin
  table[1] := 'one'            { want assignment-mismatch }
end.
