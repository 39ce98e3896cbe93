{ Files, the clock and the other services of DOS. }
unit Dos;

interface

const
  fcarry = 1; fparity = 4; fauxiliary = 16; fzero = 64; fsign = 128; foverflow = 2048; readonly = 1; hidden = 2;
  sysfile = 4; volumeid = 8; directory = 16; archive = 32; anyfile = 63; fmclosed = $D7B0; fminput = $D7B1;
  fmoutput = $D7B2; fminout = $D7B3; filenamelen = 255;

type
  comstr = string[255]; pathstr = string[255]; dirstr = string[255]; namestr = string[255]; extstr = string[255];
  datetime = packed record year, month, day, hour, min, sec: word end;
  searchrec = packed record
    fill: array [1..21] of byte; attr: byte; time, size: longint; name: string[255];
    searchpos: int64; searchnum: longint; dirptr: pointer; searchtype, searchattr: byte; mode, reserved: word;
    searchspec, searchdir: string[255]; namepos: word
  end;
  registers = packed record
    case byte of
      0: (ax, bx, cx, dx, bp, si, di, ds, es, flags, fs, gs: word);
      1: (al, ah, bl, bh, cl, ch, dl, dh: byte);
      2: (eax, ebx, ecx, edx, ebp, esi, edi: longword)
  end;
  textbuf = array [0..127] of char;
  filerec = record
    handle, mode, recsize: word; private: array [1..26] of byte; userdata: array [1..16] of byte;
    name: array [0..79] of char
  end;
  textrec = record
    handle, mode, bufsize, private, bufpos, bufend: word; bufptr: ^textbuf;
    openfunc, inoutfunc, flushfunc, closefunc: pointer; userdata: array [1..16] of byte;
    name: array [0..79] of char; buffer: textbuf
  end;

var doserror: smallint;

{ The clock }
procedure getdate(var year, month, day, weekday: word);
procedure setdate(year, month, day: word);
procedure gettime(var hour, minute, second, hundredth: word);
procedure settime(hour, minute, second, hundredth: word);
procedure packtime(var moment: datetime; var time: longint);
procedure unpacktime(time: longint; var moment: datetime);
procedure unixdatetodt(time: longint; var moment: datetime);
function dttounixdate(moment: datetime): longint;
function weekday(year, month, day: longint): longint;
function getmscount: int64;

{ Files and disks }
procedure findfirst(const pattern: pathstr; attributes: word; var found: searchrec);
procedure findnext(var found: searchrec);
procedure findclose(var found: searchrec);
procedure getfattr(var f; var attributes: word);
procedure setfattr(var f; attributes: word);
procedure getftime(var f; var time: longint);
procedure setftime(var f; time: longint);
function fsearch(name: pathstr; folders: string): pathstr;
function fexpand(const path: pathstr): pathstr;
procedure fsplit(path: pathstr; var folder: dirstr; var name: namestr; var extension: extstr);
function getshortname(var path: string): boolean;
function getlongname(var path: string): boolean;
function diskfree(drive: byte): int64;
function disksize(drive: byte): int64;
function adddisk(const path: string): byte;

{ Programs and their environment }
procedure exec(const path: pathstr; const arguments: comstr);
function dosexitcode: word;
function dosversion: word;
procedure keep(code: word);
function envcount: longint;
function envstr(n: longint): string;
function getenv(name: string): string;
procedure getcbreak(var enabled: boolean);
procedure getverify(var enabled: boolean);
procedure setcbreak(enabled: boolean);
procedure setverify(enabled: boolean);

{ Interrupts }
procedure intr(number: byte; var regs: registers);
procedure msdos(var regs: registers);
procedure getintvec(number: byte; var handler: pointer);
procedure setintvec(number: byte; handler: pointer);
procedure swapvectors;

implementation

end.
