{ The names of the System unit that only Turbo Pascal 7 for DOS has. }
unit Turbo;

interface

var
  { An index of these three is an address, written as in mem[$B800:0]. }
  mem: array [longint] of byte; memw: array [longint] of word; meml: array [longint] of longint;
  port: array [word] of byte; portw: array [word] of word;
  heaporg, heapptr, heapend, freelist, freezero, heaperror, ovrdebugptr: pointer;
  prefixseg, stacklimit, seg0040, sega000, segb000, segb800, selectorinc: word;
  ovrcodelist, ovrheapsize, ovrheaporg, ovrheapptr, ovrheapend, ovrloadlist, ovrdoshandle, ovremshandle: word;
  test8086, test8087: byte;
  saveint00, saveint02, saveint1b, saveint21, saveint23, saveint24, saveint34, saveint35, saveint36, saveint37,
  saveint38, saveint39, saveint3a, saveint3b, saveint3c, saveint3d, saveint3e, saveint3f, saveint75: pointer;

function memavail: longint;
function maxavail: longint;
procedure mark(var p: anypointer);
procedure release(var p: anypointer);

implementation

end.
