{ The routines that every Mini-Pascal program may call. }
procedure writelnI(value: integer);
begin
  writeln(value)
end;

{ It writes as few decimals as will do, but at least one. }
procedure writelnR(value: real);
var digits: string;
begin
  str(value:0:6, digits);
  while (digits[length(digits)] = '0') and (digits[length(digits) - 1] <> '.') do
    delete(digits, length(digits), 1);
  writeln(digits)
end;

procedure writelnS(value: string);
begin
  writeln(value)
end;

function readlnI: integer;
var value: integer;
begin
  readln(value);
  readlnI := value
end;
