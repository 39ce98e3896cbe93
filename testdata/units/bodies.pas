unit bodies;
interface
procedure greet;
begin                          { want misplaced-declaration }
  writeln('hello')
end;
procedure leave;
begin
  writeln('goodbye')
end;
end.
