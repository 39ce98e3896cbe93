program range(output);
var years: array [715..816] of real;
begin
  years[715] := 715.816;
  write(years[715], 7.15e2)
end.
