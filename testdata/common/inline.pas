begin
  var total := 0;                              { want inline-variable }
  for var k := 1 to 3 do
  begin
    var twice: integer := 2 * k;
    total := total + twice
  end;
  writeln(total)
end.
