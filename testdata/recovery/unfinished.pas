unit unfinished;
interface
procedure greet;
implementation
procedure greet; { want missing-body }
end.
