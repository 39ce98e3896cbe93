unit left;
interface
uses right;                    { want unit-cycle }
implementation
end.
