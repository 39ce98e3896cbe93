{ A text file that goes to the printer. }
unit Printer;

interface

var lst: text;

procedure assignlst(var f: text; device: string);
procedure initprinter(device: string);
function islstavailable: boolean;

implementation

end.
