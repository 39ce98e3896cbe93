{ What Free Pascal's default mode and Turbo Pascal have in place of the standard's. }
unit Short;

interface

type integer = -32768..32767;
const maxint = 32767;

implementation

end.
