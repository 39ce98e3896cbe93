{$mode basic}             { want bad-directive }
begin
  {$endif}                { want bad-directive }
end.
