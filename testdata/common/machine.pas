program machine;
const wide = sizeof(pointer) = 8;
type
  handler = procedure (code: word); far;
  callback = function (n: longint): longint cdecl;
  old = byte deprecated 'use word';
var
  screen: array [0..3999] of byte absolute $B800:0;
  ticks: old;                                     { want deprecated-name }
  saved: pointer; h: handler; c: callback;

function keyboard: word; assembler;
asm
  mov ah, 0   { it's not a string }
  jmp @end
@end:
  int 16h
end;

procedure pause; inline($90 / $90);

procedure beep(code: word); far;
var port: word;
begin
  asm mov port, 61h end;
  write(^G, ^[, port, code)
end;

{$if declared(beep) and (sizeof(old) = 1)}
begin
  ticks := mem[$40:$6C]; screen[0] := ticks + keyboard; pause;
  h := beep; saved := @h; @h := saved; saved := @@h; c := nil;
  writeln(assigned(c), wide)
end.
{$endif}
