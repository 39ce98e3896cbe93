program endless;
{$I endless.pas}               { want runaway-include }
begin
end.
