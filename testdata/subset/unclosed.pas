program unclosed(input, output);
begin
  { want unclosed-comment } { this never ends
  writeln
end.
