procedure greet(name: string);
begin
  writeln(name)
end;                                       { want syntax-error }
