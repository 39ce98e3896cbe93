program leaning(output);
begin
  write(9-5+2)
end.
