{ More routines on strings. }
unit StrUtils;

interface

uses SysUtils;

type
  tsoundexlength = 1..maxlongint; tsoundexintlength = 1..8; sizeintarray = array of sizeint;
  tstringsearchoption = (soDown, soMatchCase, soWholeWord); tstringsearchoptions = set of tstringsearchoption;
  tromanconversionstrictness = (rcsStrict, rcsRelaxed, rcsDontCare);
  tstringreplacealgorithm = (sraDefault, sraManySmall, sraBoyerMoore);

const
  digitchars = ['0'..'9']; brackets = ['(', ')', '[', ']', '{', '}']; stdswitchchars = ['-', '/'];
  stdworddelims = [#0..' ', ',', '.', ';', '/', '\', ':', '''', '"', '`'] + brackets;

var worddelimiters: set of char;

{ Searching }
function containsstr(const s, part: ansistring): boolean;
function containstext(const s, part: ansistring): boolean;
function ansicontainsstr(const s, part: ansistring): boolean;
function ansicontainstext(const s, part: ansistring): boolean;
function startsstr(const part, s: ansistring): boolean;
function startstext(const part, s: ansistring): boolean;
function endsstr(const part, s: ansistring): boolean;
function endstext(const part, s: ansistring): boolean;
function ansistartsstr(const part, s: ansistring): boolean;
function ansistartstext(const part, s: ansistring): boolean;
function ansiendsstr(const part, s: ansistring): boolean;
function ansiendstext(const part, s: ansistring): boolean;
function resemblestext(const a, b: ansistring): boolean;
function ansiresemblestext(const a, b: ansistring): boolean;
function soundexproc(const a, b: ansistring): boolean;
function matchstr(const s: ansistring; const choices: array of ansistring): boolean;
function matchtext(const s: ansistring; const choices: array of ansistring): boolean;
function ansimatchstr(const s: ansistring; const choices: array of ansistring): boolean;
function ansimatchtext(const s: ansistring; const choices: array of ansistring): boolean;
function indexstr(const s: ansistring; const choices: array of ansistring): longint;
function indextext(const s: ansistring; const choices: array of ansistring): longint;
function ansiindexstr(const s: ansistring; const choices: array of ansistring): longint;
function ansiindextext(const s: ansistring; const choices: array of ansistring): longint;
function posex(const part, s: ansistring; start: sizeuint = 0): sizeint;
function rpos(const part, s: ansistring): sizeint; overload;
function rposex(const part, s: ansistring; start: cardinal): sizeint; overload;
function npos(const part, s: ansistring; n: longint): sizeint;
function posset(const chars: tsyscharset; const s: ansistring): sizeint;
function posset(const chars, s: ansistring): sizeint;
function possetex(const chars: tsyscharset; const s: ansistring; start: longint): sizeint;
function possetex(const chars, s: ansistring; start: longint): sizeint;
function findpart(const pattern, s: ansistring): sizeint;
function iswild(s, pattern: ansistring; ignorecase: boolean): boolean;
function isemptystr(const s: ansistring; const blanks: tsyscharset): boolean;
function naturalcomparetext(const a, b: ansistring): longint;
function naturalcomparetext(const a, b: ansistring; point, thousands: char): longint;
function searchbuf(buffer: pchar; size, start, count: sizeint; part: ansistring; options: tstringsearchoptions = 0): pchar;

{ Parts and changes }
function leftstr(const s: ansistring; count: sizeint): ansistring;
function rightstr(const s: ansistring; count: sizeint): ansistring;
function leftbstr(const s: ansistring; count: sizeint): ansistring;
function rightbstr(const s: ansistring; count: sizeint): ansistring;
function ansileftstr(const s: ansistring; count: sizeint): ansistring;
function ansirightstr(const s: ansistring; count: sizeint): ansistring;
function midstr(const s: ansistring; start, count: sizeint): ansistring;
function midbstr(const s: ansistring; start, count: sizeint): ansistring;
function ansimidstr(const s: ansistring; start, count: sizeint): ansistring;
function replacestr(const s, old, new: ansistring): ansistring;
function replacetext(const s, old, new: ansistring): ansistring;
function ansireplacestr(const s, old, new: ansistring): ansistring;
function ansireplacetext(const s, old, new: ansistring): ansistring;
function stringsreplace(const s: ansistring; const old, new: array of ansistring; flags: treplaceflags): ansistring;
function stringreplace(const s, old, new: ansistring; flags: treplaceflags; how: tstringreplacealgorithm = 0): ansistring; overload;
function stringreplace(const s, old, new: ansistring; flags: treplaceflags; out count: longint; how: tstringreplacealgorithm = 0): ansistring; overload;
function stuffstring(const s: ansistring; start, count: cardinal; const part: ansistring): ansistring;
function dupestring(const s: ansistring; count: longint): ansistring;
function padleft(const s: ansistring; count: longint): ansistring;
function padright(const s: ansistring; count: longint): ansistring;
function padcenter(const s: ansistring; count: longint): ansistring;
function addchar(c: char; const s: ansistring; width: longint): ansistring;
function addcharr(c: char; const s: ansistring; width: longint): ansistring;
function reversestring(const s: ansistring): ansistring;
function ansireversestring(const s: ansistring): ansistring;
function delspace(const s: ansistring): ansistring;
function delspace1(const s: ansistring): ansistring;
function copy2space(const s: ansistring): ansistring;
function numb2usa(const s: ansistring): ansistring;
function delchars(const s: ansistring; c: char): ansistring;
function copy2symb(const s: ansistring; c: char): ansistring;
function copy2symbdel(var s: ansistring; c: char): ansistring;
function copy2spacedel(var s: ansistring): ansistring;
function tab2space(const s: ansistring; width: byte): ansistring;
function trimset(const s: ansistring; const chars: tsyscharset): ansistring;
function trimleftset(const s: ansistring; const chars: tsyscharset): ansistring;
function trimrightset(const s: ansistring; const chars: tsyscharset): ansistring;
function ansipropercase(const s: ansistring; const chars: tsyscharset): ansistring;
function getcmdlinearg(const s: ansistring; const chars: tsyscharset): ansistring;
procedure removeleadingchars(var s: ansistring; const chars: tsyscharset);
procedure removetrailingchars(var s: ansistring; const chars: tsyscharset);
procedure removepadchars(var s: ansistring; const chars: tsyscharset);
function ifthen(holds: boolean; const yes: ansistring; const no: ansistring = 0): ansistring; overload;
function randomfrom(const choices: array of ansistring): ansistring; overload;

{ Words }
function splitstring(const s, delimiters: ansistring): tstringarray;
function splitcommandline(s: ansistring): tstringarray;
function wordcount(const s: ansistring; const delimiters: tsyscharset): sizeint;
function wordposition(n: longint; const s: ansistring; const delimiters: tsyscharset): sizeint;
function extractword(n: longint; const s: ansistring; const delimiters: tsyscharset): ansistring;
function extractdelimited(n: longint; const s: ansistring; const delimiters: tsyscharset): ansistring;
function extractwordpos(n: longint; const s: ansistring; const delimiters: tsyscharset; out at: longint): ansistring;
function extractwordpos(n: longint; const s: ansistring; const delimiters: tsyscharset; out at: sizeint): ansistring;
function extractsubstr(const s: ansistring; var at: longint; const delimiters: tsyscharset): ansistring;
function extractsubstr(const s: ansistring; var at: sizeint; const delimiters: tsyscharset): ansistring;
function iswordpresent(const part, s: ansistring; const delimiters: tsyscharset): boolean;

{ Numbers and codes }
function hex2dec(const s: ansistring): longint;
function hex2dec64(const s: ansistring): int64;
function dec2numb(n: longint; width, base: byte): ansistring;
function numb2dec(s: ansistring; base: byte): longint;
function inttobin(n: int64; digits: longint; spaces: longint = 0): ansistring;
function inttoroman(n: longint): ansistring;
function decodesoundexint(n: longint): ansistring;
function romantoint(const s: ansistring; how: tromanconversionstrictness = 0): longint;
function romantointdef(const s: ansistring; otherwise: longint = 0; how: tromanconversionstrictness = 0): longint;
function tryromantoint(s: ansistring; out n: longint; how: tromanconversionstrictness = 0): boolean;
function hextobin(digits, bytes: pchar; size: longint): longint;
function xorstring(const key, s: string): string;
function xorencode(const key, s: ansistring): ansistring;
function xordecode(const key, s: ansistring): ansistring;
function soundex(const s: ansistring; length: tsoundexlength = 0): ansistring;
function soundexint(const s: ansistring; length: tsoundexintlength = 0): longint;
function soundexword(const s: ansistring): word;
function decodesoundexword(code: word): ansistring;
function soundexsimilar(const a, b: ansistring; length: tsoundexlength = 0): boolean;
function soundexcompare(const a, b: ansistring; length: tsoundexlength = 0): longint;

{ The other names, which need something beyond scope or are seldom met. Their uses are not checked. }
var
  ansiresemblesproc, bintohex, findmatchesboyermoorecaseinsensitive, findmatchesboyermoorecasesensitive,
  resemblesproc, serramountstrings, sinvalidromannumeral, tcomparetextproc, trawbytestringarray, tstringseachoption,
  tunicodestringarray: unchecked;

implementation

end.
