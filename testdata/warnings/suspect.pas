program suspect;
label never;                                { want unused-label }
const spare = 1;                            { want unused-constant }
var n, idle: integer;                       { want unused-variable }
    quiet: integer; {pascalc:ignore unused-variable}
    {pascalc:ignore unused-variable}
    silent: integer;

procedure lonely;                           { want unused-routine }
begin lonely end;

function sign(n: integer): integer;         { want maybe-no-result }
var mark: char;
begin
  if n > 0 then begin sign := 1; mark := '+' end;
  write(mark)                               { want maybe-unset }
end;

begin
  read(n);
  if n > 0 then;                            { want empty-body }
  while sign(n) > 1 do read(n);
  while n > 9 do;                           { want empty-body }
  while n > 5 do writeln(n);                { want endless-loop }
  if n < 0 then
    writeln('negative');
    writeln('and so on');                   { want misleading-indentation }
  halt;
  writeln('bye')                            { want unreachable-code }
end.
