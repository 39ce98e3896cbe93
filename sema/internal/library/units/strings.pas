{ Strings that end with #0. }
unit Strings;

interface

function strlen(s: pchar): sizeint;
function strpas(s: pchar): string;
function strpcopy(target: pchar; const source: string): pchar;
function strcopy(target, source: pchar): pchar; overload;
function strlcopy(target, source: pchar; most: sizeint): pchar; overload;
function strecopy(target, source: pchar): pchar;
function strcat(target, source: pchar): pchar;
function strlcat(target, source: pchar; count: sizeint): pchar;
function strmove(target, source: pchar; count: sizeint): pchar;
function strcomp(a, b: pchar): sizeint;
function stricomp(a, b: pchar): sizeint;
function strlcomp(a, b: pchar; most: sizeint): sizeint;
function strlicomp(a, b: pchar; most: sizeint): sizeint;
function strscan(s: pchar; c: char): pchar;
function strrscan(s: pchar; c: char): pchar;
function striscan(s: pchar; c: char): pchar;
function strriscan(s: pchar; c: char): pchar;
function strpos(s, part: pchar): pchar;
function stripos(s, part: pchar): pchar;
function strend(s: pchar): pchar;
function strlower(s: pchar): pchar;
function strupper(s: pchar): pchar;
function strnew(s: pchar): pchar;
function stralloc(size: sizeint): pchar;
procedure strdispose(s: pchar);

implementation

end.
