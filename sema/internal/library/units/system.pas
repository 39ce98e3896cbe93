{ Free Pascal's System unit, which every program in the common dialect uses. }
unit System;

interface

type
  shortint = -128..127; smallint = -32768..32767; longint = -2147483648..2147483647;
  byte = 0..255; word = 0..65535; longword = 0..4294967295;
  cardinal = longword; dword = longword;
  int8 = shortint; int16 = smallint; int32 = longint;
  uint8 = byte; uint16 = word; uint32 = longword; uint64 = qword;
  sizeint = int64; sizeuint = qword; ptrint = int64; ptruint = qword; intptr = int64; uintptr = qword;
  nativeint = int64; nativeuint = qword; valsint = int64; valuint = qword; thandle = longint; hresult = longint;
    double = type real; valreal = extended; cextended = extended; real48 = array [0..5] of byte;
    tdatetime = type double; tdate = type double; ttime = type double;
  ansichar = char; unicodechar = widechar; wchar = widechar; ucs4char = 0..$10ffff;
  boolean8 = boolean; boolean16 = type wordbool; boolean32 = type longbool; boolean64 = type qwordbool;
    rawbytestring = type ansistring; utf8string = type ansistring; widestring = type unicodestring;
  textfile = text; typedfile = file; olevariant = variant; codepointer = pointer;
  pchar = ^char; pansichar = pchar; pwidechar = ^widechar; ppchar = ^pchar; ppointer = ^pointer;
  pbyte = ^byte; pword = ^word; plongword = ^longword; pcardinal = plongword; pdword = plongword; pqword = ^qword;
  pshortint = ^shortint; psmallint = ^smallint; plongint = ^longint; pinteger = plongint; pint64 = ^int64;
  psingle = ^single; pdouble = ^double; pextended = ^extended; pboolean = ^boolean; ptext = ^text;
  pshortstring = ^shortstring; pansistring = ^ansistring; pstring = pansistring;
  tprocedure = procedure; tboundarray = array of sizeint;
  ttextlinebreakstyle = (tlbsLF, tlbsCRLF, tlbsCR);
  theapstatus = record
    totaladdrspace, totaluncommitted, totalcommitted, totalallocated, totalfree,
    freesmall, freebig, unused, overhead, heaperrorcode: cardinal
  end;
  tfpcheapstatus = record maxheapsize, maxheapused, currheapsize, currheapused, currheapfree: ptruint end;
  tvarrec = record
    vtype: sizeint; vinteger: longint; vboolean: boolean; vchar: char; vwidechar: widechar; vextended: pextended;
    vstring: pshortstring; vpointer, vansistring, vwidestring, vunicodestring: pointer; vpchar: pchar;
        vint64: pint64; vqword: pqword; vpwidechar: pwidechar; vobject, vclass, vinterface, vcurrency, vvariant: unchecked
  end;

const
  maxlongint = 2147483647; maxsmallint = 32767;
  lineending = #10; slinebreak = #10; directoryseparator = '/'; driveseparator = ''; pathseparator = ';';
  extensionseparator = '.'; allfilesmask = '*'; maxpathlen = 4096;
  fmclosed = $D7B0; fminput = $D7B1; fmoutput = $D7B2; fminout = $D7B3; fmappend = $D7B4;
  stdinputhandle = 0; stdoutputhandle = 1; stderrorhandle = 2; cp_acp = 0; cp_utf8 = 65001; cp_utf16 = 1200;
  vtinteger = 0; vtboolean = 1; vtchar = 2; vtextended = 3; vtstring = 4; vtpointer = 5; vtpchar = 6;
  vtobject = 7; vtclass = 8; vtwidechar = 9; vtpwidechar = 10; vtansistring = 11; vtcurrency = 12;
  vtvariant = 13; vtinterface = 14; vtwidestring = 15; vtint64 = 16; vtqword = 17; vtunicodestring = 18;

var
  input, output, stdout, stderr, erroutput: text;
  exitcode, argc: longint; errorcode, inoutres, defaultsystemcodepage: word; filemode: byte; randseed: cardinal;
  exitproc, erroraddr: pointer; argv, envp: ppchar; cmdline: pchar;
  returnnilifgrowheapfails, isconsole: boolean; defaulttextlinebreakstyle: ttextlinebreakstyle;
  null, unassigned: variant;

{ Control }
procedure break;
procedure continue;
procedure exit;
procedure fail;
procedure halt(code: longint = 0);
procedure runerror(code: word = 0);
procedure assert(holds: boolean; const message: string = 0);
procedure addexitproc(p: tprocedure);
function paramcount: longint;
function paramstr(n: longint): string;

{ Ordinals and numbers }
procedure inc(var x: steppable; step: ordinal = 0);
procedure dec(var x: steppable; step: ordinal = 0);
procedure include(var s: anyset; element: ordinal);
procedure exclude(var s: anyset; element: ordinal);
function low(const x): longint;
function high(const x): longint;
function sizeof(const x): longint;
function default(const x): longint;
function trunc(x: number): int64;
function round(x: number): int64;
function pi: real;
function int(x: number): real;
function frac(x: number): real;
procedure randomize;
function random: real;
function random(limit: int64): int64;
function hi(x: int64): longint;
function lo(x: int64): longint;
function swap(x: int64): longint;
function swapendian(x: anyinteger): same;
function beton(x: anyinteger): same;
function leton(x: anyinteger): same;
function ntobe(x: anyinteger): same;
function ntole(x: anyinteger): same;
function popcnt(x: qword): byte;
function rolbyte(x: byte; bits: byte = 0): byte;
function rorbyte(x: byte; bits: byte = 0): byte;
function rolword(x: word; bits: byte = 0): word;
function rorword(x: word; bits: byte = 0): word;
function roldword(x: dword; bits: byte = 0): dword;
function rordword(x: dword; bits: byte = 0): dword;
function rolqword(x: qword; bits: byte = 0): qword;
function rorqword(x: qword; bits: byte = 0): qword;
function sarshortint(x: shortint; bits: byte = 0): shortint;
function sarsmallint(x: smallint; bits: byte = 0): smallint;
function sarlongint(x: longint; bits: byte = 0): longint;
function sarint64(x: int64; bits: byte = 0): int64;
function bsfbyte(x: byte): byte;
function bsrbyte(x: byte): byte;
function bsfword(x: word): cardinal;
function bsrword(x: word): cardinal;
function bsfdword(x: dword): cardinal;
function bsrdword(x: dword): cardinal;
function bsfqword(x: qword): cardinal;
function bsrqword(x: qword): cardinal;

{ Strings and dynamic arrays }
function length(const s: sequence): sizeint;
procedure setlength(var s: resizable; length: sizeint);
function concat(const s: string): string;
function copy(const s: string; start: sizeint; count: sizeint = 0): string;
function copy(const a: dynamicarray; start: sizeint = 0; count: sizeint = 0): same;
function slice(const a: anyarray; count: sizeint): same;
procedure delete(var s: resizable; start, count: sizeint);
procedure insert(const part: string; var s: string; at: sizeint);
procedure insert(const part; var a: dynamicarray; at: sizeint);
function pos(const part, s: string; start: sizeint = 0): sizeint;
function upcase(c: char): char;
function upcase(const s: string): string;
function lowercase(c: char): char; overload;
function lowercase(const s: string): string; overload;
procedure str(x: ordinal; out s: string);
procedure val(const s: string; out x: scalar; out code: anyinteger = 0);
procedure readstr;
procedure writestr;
function stringofchar(c: char; count: sizeint): string;
function space(count: byte): string;
function hexstr(x: int64; digits: byte): string;
function hexstr(p: pointer): string;
function octstr(x: int64; digits: byte): string;
function binstr(x: int64; digits: byte): string;
function strpas(p: pchar): string;
function strlen(p: pchar): sizeint;
procedure setstring(out s: string; p: pchar; length: sizeint);
procedure uniquestring(var s: string);
function utf8encode(const s: string): ansistring;
function utf8decode(const s: string): ansistring;
function utf8toansi(const s: string): ansistring;
function ansitoutf8(const s: string): ansistring;

{ Files }
procedure assign(out f: anyfile; const name: string);
procedure assignfile(out f: anyfile; const name: string);
procedure reset(var f: anyfile; recordsize: longint = 0);
procedure rewrite(var f: anyfile; recordsize: longint = 0);
procedure append(var f: text);
procedure close(var f: anyfile);
procedure closefile(var f: anyfile);
procedure flush(var f: text);
procedure erase(var f: anyfile);
procedure rename(var f: anyfile; const name: string);
procedure seek(var f: binaryfile; position: int64);
procedure truncate(var f: binaryfile);
function filepos(var f: binaryfile): int64;
function filesize(var f: binaryfile): int64;
function seekeof(var f: text = 0): boolean;
function seekeoln(var f: text = 0): boolean;
procedure blockread(var f: binaryfile; out buffer; count: int64; out done: anyinteger = 0);
procedure blockwrite(var f: binaryfile; const buffer; count: int64; out done: anyinteger = 0);
procedure settextbuf(var f: text; var buffer; size: sizeint = 0);
procedure settextlineending(var f: text; ending: string);
procedure settextcodepage(var f: text; page: word);
procedure setmultibyteconversioncodepage(page: word);
function ioresult: word;
procedure chdir(const folder: string); overload;
procedure mkdir(const folder: string); overload;
procedure rmdir(const folder: string); overload;
procedure getdir(drive: byte; out folder: string); overload;

{ Memory }
function assigned(p: reference): boolean;
function addr(var x): pointer;
function typeof(const x): pointer;
function ptr(segment, offset: longint): pointer;
function ofs(var x): longint;
function seg(var x): longint;
procedure getmem(out p: anypointer; size: ptruint);
function getmem(size: ptruint): pointer;
function allocmem(size: ptruint): pointer;
function reallocmem(var p: anypointer; size: ptruint): pointer;
function freemem(p: pointer; size: ptruint = 0): ptruint;
function memsize(p: pointer): ptruint;
function getheapstatus: theapstatus;
function getfpcheapstatus: tfpcheapstatus;
procedure fillchar(out x; count: sizeint; value: ordinal);
procedure fillbyte(out x; count: sizeint; value: byte);
procedure fillword(out x; count: sizeint; value: word);
procedure filldword(out x; count: sizeint; value: dword);
procedure fillqword(out x; count: sizeint; value: qword);
procedure move(const source; out target; count: sizeint);
function comparebyte(const a, b; count: sizeint): sizeint;
function comparechar(const a, b; count: sizeint): sizeint;
function compareword(const a, b; count: sizeint): sizeint;
function comparedword(const a, b; count: sizeint): sizeint;
function indexbyte(const buffer; count: sizeint; value: byte): sizeint;
function indexchar(const buffer; count: sizeint; value: char): sizeint;
function indexword(const buffer; count: sizeint; value: word): sizeint;
function indexdword(const buffer; count: sizeint; value: dword): sizeint;
procedure initialize(out x; count: sizeint = 0);
procedure finalize(var x; count: sizeint = 0);
function getprocessid: sizeuint;
function getcpucount: longword;
function getmemory(size: ptruint): pointer;
function reallocmemory(p: pointer; size: ptruint): pointer;
function freememory(p: pointer; size: ptruint = 0): ptruint;
function align(p: pointer; alignment: ptruint): pointer;
function cseg: word;
function dseg: word;
function sseg: word;
function sptr: pointer;

implementation

end.
