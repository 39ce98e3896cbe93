unit right;
interface
uses left;
implementation
end.
