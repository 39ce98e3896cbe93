program modes;
{$mode fpc}
type step = function (n: longint): longint;
var next: step; name: string[8]; long: ansistring;

function half(n: longint = 2): longint;           { want not-in-dialect }
begin half := n div 2 end;

procedure fill(var s: ansistring); begin s := 'full' end;
procedure trim(var s: string); begin s := '' end;

procedure show(a: longint; b: real); begin end;
procedure show(a: real; b: longint); begin end;

{$J-}
const limit: byte = 9;
begin
  next := half;                                   { want not-in-dialect }
  fill(name);                                     { want argument-mismatch }
  {$V+} trim(name);                               { want argument-mismatch }
  show(1, 2);                                     { want ambiguous-call }
  limit := 10;                                    { want not-a-variable }
  case long of
    'a'..'m': ;
    'kiwi':                                       { want duplicate-case-label }
  end
end.
