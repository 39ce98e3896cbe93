{ The procedural part of SysUtils. }
unit SysUtils;

interface

type
  tbytes = array of byte; tstringarray = array of ansistring; tchararray = array of char;
  tsyscharset = set of char; tfilename = ansistring; tintegerset = set of 0..31;
  tbytearray = array [0..32767] of byte; pbytearray = ^tbytearray;
  twordarray = array [0..16383] of word; pwordarray = ^twordarray;
  tfloatformat = (ffGeneral, ffExponent, ffFixed, ffNumber, ffCurrency);
  treplaceflag = (rfReplaceAll, rfIgnoreCase); treplaceflags = set of treplaceflag;
  tstringsplitoptions = (none, excludeempty, excludelastempty);
  tdaytable = array [1..12] of word;
  tmonthnamearray = array [1..12] of ansistring; tweeknamearray = array [1..7] of ansistring;
  tsystemtime = record year, month, day, dayofweek, hour, minute, second, millisecond: word end;
  ttimestamp = record time, date: longint end;
  tsearchrec = record time: int64; size: int64; attr: longint; name: ansistring; timestamp: tdatetime end;
  trawbytesearchrec = tsearchrec;
  wordrec = record lo, hi: byte end;
  longrec = record lo, hi: word; bytes: array [0..3] of byte end;
  int64rec = record lo, hi: cardinal; words: array [0..3] of word; bytes: array [0..7] of byte end;
  textrec = record handle: thandle; mode: longint; name: array [0..255] of char end; ttextrec = textrec;
  filerec = record handle: thandle; mode: longint; recsize: sizeint; name: array [0..255] of char end;
  tfilerec = filerec;
  tformatsettings = record
    currencyformat, negcurrformat, currencydecimals: byte;
    thousandseparator, decimalseparator, dateseparator, timeseparator, listseparator: char;
    currencystring, shortdateformat, longdateformat, timeamstring, timepmstring,
    shorttimeformat, longtimeformat: ansistring;
    shortmonthnames, longmonthnames: tmonthnamearray; shortdaynames, longdaynames: tweeknamearray;
    twodigityearcenturywindow: word
  end;

const
  emptystr = ''; pathdelim = '/'; drivedelim = ''; pathsep = ':'; max_path = 4096;
  hoursperday = 24; minsperhour = 60; secspermin = 60; msecspersec = 1000; minsperday = 1440;
  secsperhour = 3600; secsperday = 86400; msecsperday = 86400000; datedelta = 693594; unixdatedelta = 25569;
  mindatetime = -693593.0; maxdatetime = 2958465.99999;
  fareadonly = 1; fahidden = 2; fasysfile = 4; favolumeid = 8; fadirectory = 16; faarchive = 32;
  fanormal = 128; fasymlink = 1024; faanyfile = 511;
  fmopenread = 0; fmopenwrite = 1; fmopenreadwrite = 2; fmsharecompat = 0; fmshareexclusive = 16;
  fmsharedenywrite = 32; fmsharedenyread = 48; fmsharedenynone = 64;
  fsfrombeginning = 0; fsfromcurrent = 1; fsfromend = 2; feinvalidhandle = -1;

var
  defaultformatsettings, formatsettings: tformatsettings;
  currencyformat, negcurrformat, currencydecimals: byte;
  thousandseparator, decimalseparator, dateseparator, timeseparator, listseparator: char;
  currencystring, shortdateformat, longdateformat, timeamstring, timepmstring,
  shorttimeformat, longtimeformat: ansistring;
  shortmonthnames, longmonthnames: tmonthnamearray; shortdaynames, longdaynames: tweeknamearray;
  monthdays: array [boolean] of tdaytable;
  trueboolstrs, falseboolstrs: tstringarray;

{ Numbers and text }
function inttostr(n: int64): ansistring;
function uinttostr(n: qword): ansistring;
function inttohex(n: int64; digits: longint = 0): ansistring;
function strtoint(const s: string): longint;
function strtoint64(const s: string): int64;
function strtodword(const s: string): dword;
function strtouint(const s: string): dword;
function strtoqword(const s: string): qword;
function strtouint64(const s: string): qword;
function strtointdef(const s: string; otherwise: longint): longint;
function strtoint64def(const s: string; otherwise: int64): int64;
function strtodworddef(const s: string; otherwise: dword): dword;
function strtoqworddef(const s: string; otherwise: qword): qword;
function trystrtoint(const s: string; out n: longint): boolean;
function trystrtoint64(const s: string; out n: int64): boolean;
function trystrtodword(const s: string; out n: dword): boolean;
function trystrtoqword(const s: string; out n: qword): boolean;
function strtouintdef(const s: string; otherwise: dword): dword;
function strtouint64def(const s: string; otherwise: qword): qword;
function trystrtouint(const s: string; out n: dword): boolean;
function trystrtouint64(const s: string; out n: qword): boolean;
function floattodatetime(x: extended): tdatetime;
function floattostr(x: extended; const settings: tformatsettings = 0): ansistring;
function floattostrf(x: extended; format: tfloatformat; precision, digits: longint; const settings: tformatsettings = 0): ansistring;
function formatfloat(const format: string; x: extended; const settings: tformatsettings = 0): ansistring;
function strtofloat(const s: string; const settings: tformatsettings = 0): extended;
function strtofloatdef(const s: string; otherwise: extended; const settings: tformatsettings = 0): extended;
function trystrtofloat(const s: string; out x: anyreal; const settings: tformatsettings = 0): boolean;
function currtostr(x: currency; const settings: tformatsettings = 0): ansistring;
function currtostrf(x: currency; format: tfloatformat; digits: longint; const settings: tformatsettings = 0): ansistring;
function formatcurr(const format: string; x: currency; const settings: tformatsettings = 0): ansistring;
function strtocurr(const s: string; const settings: tformatsettings = 0): currency;
function strtocurrdef(const s: string; otherwise: currency): currency;
function trystrtocurr(const s: string; out x: currency): boolean;
function floattocurr(x: extended): currency;
function booltostr(b: boolean; aswords: boolean = 0): ansistring;
function booltostr(b: boolean; const yes, no: string): ansistring;
function strtobool(const s: string): boolean;
function strtobooldef(const s: string; otherwise: boolean): boolean;
function trystrtobool(const s: string; out b: boolean): boolean;
function format(const pattern: string; const arguments: array of const; const settings: tformatsettings = 0): ansistring;
procedure fmtstr(out s: string; const format: string; const arguments: array of const);
function sscanf(const s, format: string; const targets: array of pointer): longint;

{ Strings }
function uppercase(const s: string): ansistring; overload;
function lowercase(const s: string): ansistring; overload;
function lowercase(c: char): char; overload;
function ansiuppercase(const s: string): ansistring;
function ansilowercase(const s: string): ansistring;
function wideuppercase(const s: string): ansistring;
function widelowercase(const s: string): ansistring;
function trim(const s: string): ansistring;
function trimleft(const s: string): ansistring;
function trimright(const s: string): ansistring;
function leftstr(const s: string; count: longint): ansistring;
function rightstr(const s: string; count: longint): ansistring;
function quotedstr(const s: string): ansistring;
function ansiquotedstr(const s: string; quote: char): ansistring;
function ansidequotedstr(const s: string; quote: char): ansistring;
function comparestr(const a, b: string): longint; overload;
function comparetext(const a, b: string): longint; overload;
function ansicomparestr(const a, b: string): longint;
function ansicomparetext(const a, b: string): longint;
function samestr(const a, b: string): boolean; overload;
function sametext(const a, b: string): boolean; overload;
function ansisamestr(const a, b: string): boolean;
function ansisametext(const a, b: string): boolean;
function ansipos(const part, s: string): sizeint;
function stringreplace(const s, old, new: string; flags: treplaceflags; out count: anyinteger = 0): ansistring;
function wraptext(const s: string; width: longint): ansistring;
function wraptext(const s, linebreak: string; const breaks: tsyscharset; width: longint): ansistring;
function adjustlinebreaks(const s: string; style: ttextlinebreakstyle = 0): ansistring;
function isvalidident(const s: string; dots: boolean = 0; strictdots: boolean = 0): boolean;
function isdelimiter(const delimiters, s: string; at: longint): boolean;
function lastdelimiter(const delimiters, s: string): sizeint;
function charinset(c: char; const chars: tsyscharset): boolean;
procedure appendstr(var s: string; const more: string);
function bytesof(const s: string): tbytes; overload;
function stringof(const bytes: tbytes): ansistring;
function comparemem(a, b: pointer; count: ptruint): boolean;
function strcopy(target, source: pchar): pchar; overload;
function strlcopy(target, source: pchar; most: sizeint): pchar; overload;
function strecopy(target, source: pchar): pchar;
function strmove(target, source: pchar; count: sizeint): pchar; overload;
function strpcopy(target: pchar; const source: string): pchar; overload;
function strplcopy(target: pchar; const source: string; most: sizeint): pchar; overload;
function strcat(target, source: pchar): pchar;
function strlcat(target, source: pchar; most: sizeint): pchar;
function strcomp(a, b: pchar): sizeint;
function stricomp(a, b: pchar): sizeint;
function strlcomp(a, b: pchar; most: sizeint): sizeint;
function strlicomp(a, b: pchar; most: sizeint): sizeint;
function strpos(s, part: pchar): pchar;
function strscan(s: pchar; c: char): pchar; overload;
function strrscan(s: pchar; c: char): pchar;
function strend(s: pchar): pchar;
function strupper(s: pchar): pchar;
function strlower(s: pchar): pchar;
function ansistrcomp(a, b: pchar): longint;
function ansistricomp(a, b: pchar): longint;
function ansistrupper(s: pchar): pchar;
function ansistrlower(s: pchar): pchar;
function ansistrpos(s, part: pchar): pchar;
function newstr(const s: string): pstring; overload;
procedure disposestr(s: pstring); overload;
function strnew(s: pchar): pchar; overload;
function stralloc(size: cardinal): pchar;
function strbufsize(s: pchar): cardinal;
procedure strdispose(s: pchar);

{ Dates and times }
function now: tdatetime;
function date: tdatetime;
function time: tdatetime;
function currentyear: word;
function gettickcount: longword;
function gettickcount64: qword;
function getlocaltimeoffset: longint;
procedure getlocaltime(out time: tsystemtime);
function encodedate(year, month, day: word): tdatetime;
function encodetime(hour, minute, second, millisecond: word): tdatetime;
function tryencodedate(year, month, day: word; out date: tdatetime): boolean;
function tryencodetime(hour, minute, second, millisecond: word; out time: tdatetime): boolean;
procedure decodedate(date: tdatetime; out year, month, day: word);
function decodedatefully(date: tdatetime; out year, month, day, weekday: word): boolean;
procedure decodetime(time: tdatetime; out hour, minute, second, millisecond: word);
function composedatetime(date, time: tdatetime): tdatetime;
procedure replacedate(var moment: tdatetime; date: tdatetime);
procedure replacetime(var moment: tdatetime; time: tdatetime);
function dayofweek(date: tdatetime): longint;
function isleapyear(year: word): boolean;
function incmonth(date: tdatetime; months: longint = 0): tdatetime;
procedure incamonth(var year, month, day: word; months: longint = 0);
function datetostr(date: tdatetime; const settings: tformatsettings = 0): ansistring;
function timetostr(time: tdatetime; const settings: tformatsettings = 0): ansistring;
function datetimetostr(moment: tdatetime; alwaystime: boolean = 0): ansistring;
function datetimetostr(moment: tdatetime; const settings: tformatsettings; alwaystime: boolean = 0): ansistring;
function formatdatetime(const format: string; moment: tdatetime; const settings: tformatsettings = 0): ansistring;
procedure datetimetostring(out s: string; const format: string; moment: tdatetime);
function strtodate(const s: string; const settings: tformatsettings = 0): tdatetime;
function strtodate(const s: string; separator: char): tdatetime;
function strtodate(const s, format: string; separator: char): tdatetime;
function strtotime(const s: string; const settings: tformatsettings = 0): tdatetime;
function strtotime(const s: string; separator: char): tdatetime;
function strtodatetime(const s: string; const settings: tformatsettings = 0): tdatetime;
function strtodatedef(const s: string; otherwise: tdatetime): tdatetime;
function strtotimedef(const s: string; otherwise: tdatetime): tdatetime;
function strtodatetimedef(const s: string; otherwise: tdatetime): tdatetime;
function trystrtodate(const s: string; out date: tdatetime; const settings: tformatsettings = 0): boolean;
function trystrtodate(const s: string; out date: tdatetime; separator: char): boolean;
function trystrtodate(const s: string; out date: tdatetime; const format: string; separator: char = 0): boolean;
function trystrtotime(const s: string; out time: tdatetime; const settings: tformatsettings = 0): boolean;
function trystrtodatetime(const s: string; out moment: tdatetime; const settings: tformatsettings = 0): boolean;
function datetimetotimestamp(moment: tdatetime): ttimestamp;
function timestamptodatetime(const stamp: ttimestamp): tdatetime;
function timestamptomsecs(const stamp: ttimestamp): comp;
function msecstotimestamp(milliseconds: comp): ttimestamp;
procedure datetimetosystemtime(moment: tdatetime; out time: tsystemtime);
function systemtimetodatetime(const time: tsystemtime): tdatetime;
function datetimetofiledate(moment: tdatetime): longint;
function filedatetodatetime(date: longint): tdatetime;

{ Files and the system }
function fileexists(const name: string; followlinks: boolean = 0): boolean;
function directoryexists(const name: string; followlinks: boolean = 0): boolean;
function deletefile(const name: string): boolean;
function renamefile(const old, new: string): boolean;
function createdir(const name: string): boolean;
function removedir(const name: string): boolean;
function forcedirectories(const name: string): boolean;
function getcurrentdir: ansistring;
function setcurrentdir(const name: string): boolean;
function getuserdir: ansistring;
function gettempdir(global: boolean = 0): ansistring;
function gettempfilename(const folder: string = 0; const prefix: string = 0): ansistring;
function getappconfigdir(global: boolean): ansistring;
function applicationname: ansistring;
function extractfilename(const path: string): ansistring;
function extractfilepath(const path: string): ansistring;
function extractfiledir(const path: string): ansistring;
function extractfiledrive(const path: string): ansistring;
function extractfileext(const path: string): ansistring;
function extractrelativepath(const base, path: string): ansistring;
function changefileext(const path, extension: string): ansistring;
function expandfilename(const path: string): ansistring;
function concatpaths(const parts: array of ansistring): ansistring;
function includetrailingpathdelimiter(const path: string): ansistring;
function excludetrailingpathdelimiter(const path: string): ansistring;
function includetrailingbackslash(const path: string): ansistring;
function excludetrailingbackslash(const path: string): ansistring;
function includeleadingpathdelimiter(const path: string): ansistring;
function excludeleadingpathdelimiter(const path: string): ansistring;
function setdirseparators(const path: string): ansistring;
function samefilename(const a, b: string): boolean;
function getfileasstring(const name: string): ansistring;
function exesearch(const name: string; const folders: string = 0): ansistring;
function filegetdate(handle: thandle): longint;
function filesetdate(handle: thandle; date: longint): longint;
function fileflush(handle: thandle): boolean;
function filesearch(const name, folders: string): ansistring;
function findfirst(const pattern: string; attributes: longint; out found: tsearchrec): longint;
function findnext(var found: tsearchrec): longint;
procedure findclose(var found: tsearchrec);
function fileage(const name: string): longint;
function filegetattr(const name: string): longint;
function filesetattr(const name: string; attributes: longint): longint;
function fileisreadonly(const name: string): boolean;
function fileopen(const name: string; mode: longint): thandle;
function filecreate(const name: string; mode: longint = 0; rights: longint = 0): thandle;
function fileread(handle: thandle; out buffer; count: longint): longint;
function filewrite(handle: thandle; const buffer; count: longint): longint;
function fileseek(handle: thandle; offset: int64; origin: longint): int64;
function filetruncate(handle: thandle; size: int64): boolean;
procedure fileclose(handle: thandle);
function diskfree(drive: byte): int64;
function disksize(drive: byte): int64;
function getenvironmentvariable(const name: string): ansistring;
function getenvironmentvariablecount: longint;
function getenvironmentstring(n: longint): ansistring;
function executeprocess(const path, arguments: string): longint;
function executeprocess(const path: string; const arguments: array of ansistring): longint;
function findcmdlineswitch(const switch: string; ignorecase: boolean = 0): boolean;
function getlastoserror: longint;
function syserrormessage(code: longint): ansistring;
procedure sleep(milliseconds: cardinal);
procedure beep;
procedure abort;

{ The other names, which need something beyond scope or are seldom met. Their uses are not checked. }
var
  abandonsignalhandler, adddisk, addterminateproc, ansicomparefilename, ansiextractquotedstr, ansilastchar,
  ansilowercasefilename, ansistrlastchar, ansistrlcomp, ansistrlicomp, ansistrrscan, ansistrscan,
  ansiuppercasefilename, assignstr, bcdtoint, bytelength, bytetocharindex, bytetocharlen, bytetype,
  callterminateprocs, chartobytelen, checkoserror, codepagenametocodepage, codepagetocodepagename, comparememrange,
  configextension, cpuendian, createguid, dodirseparators, eabort, eabstracterror, eaccessviolation,
  eargumentexception, eargumentnilexception, eargumentoutofrangeexception, eassertionfailed, ebuserror, econtrolc,
  econverterror, edirectorynotfoundexception, edivbyzero, eencodingerror, eexternal, eexternalexception,
  efilenotfoundexception, eformaterror, eheapexception, eheapmemoryerror, einouterror, einterror, eintfcasterror,
  eintoverflow, einvalidcast, einvalidcontainer, einvalidinsert, einvalidop, einvalidopexception, einvalidpointer,
  ematherror, emptywidestr, enoconstructexception, enodynlibssupport, enothreadsupport, enotimplemented,
  enotsupportedexception, enowidestringsupport, eobjectcheck, eoserror, eoutofmemory, eoverflow, epackageerror,
  epathnotfoundexception, epathtoolongexception, eprivilege, eprogrammernotfound, epropreadonly, epropwriteonly,
  erangeerror, esafecallexception, esigquit, estackoverflow, etcustom, etdebug, eterror, ethreaderror, etinfo,
  etwarning, eunderflow, evarianterror, exceptaddr, exceptclass, exceptframecount, exceptframes, exception,
  exceptionerrormessage, exceptobject, execinheritshandles, expandfilenamecase, expanduncfilename,
  extractshortpathname, ezerodivide, facompressed, faencrypted, fatemporary, favirtual, fdointerval,
  filegetsymlinktarget, floattodecimal, floattotext, floattotextfmt, formatbuf, freeandnil, freememandnil, fvcomp,
  fvcurrency, fvdouble, fvextended, fvreal, fvsingle, getappconfigfile, getdirs, getdriveidfromletter,
  getfilecontents, getfilehandle, getmodulename, guid_null, guidcase, guidtostring, hashname, hexdisplayprefix,
  hooksignal, ifthen, inquiresignal, int128rec, ireadwritesync, isequalguid, isleadchar, ispathdelimiter,
  julianepoch, leadbytes, loadstr, loinvariantlocale, louserlocale, maxcurrency, mbleadbyte, mbsinglebyte,
  mbtrailbyte, mincurrency, mkambiguous, mkexactmatch, mknone, mksinglematch, nullstr, onbeep, oncreateguid,
  ongetapplicationname, ongettempdir, ongettempfile, ongetvendorname, onshowexception, outofmemoryerror, owordrec,
  pdaytable, pfbcb4produced, pfdelphi4produced, pfdesignonly, pfexemodule, pfignoredupunits, pflibrarymodule,
  pfmoduletypemask, pfneverbuild, pfpackagemodule, pfproducermask, pfproducerundefined, pfrunonly, pfv3produced,
  pstring, psyscharset, raiselastoserror, rtl_sigbus, rtl_sigdefault, rtl_sigfpe, rtl_sigill, rtl_sigint,
  rtl_siglast, rtl_sigquit, rtl_sigsegv, safeloadlibrary, seansi, seascii, sebigendianunicode, seunicode, seutf7,
  seutf8, sfoimplicitcurrentdir, sfostripquotes, showexception, sshooked, ssnothooked, ssoverridden, strbytetype,
  strcharlength, strfmt, stringtoguid, strlen, strlfmt, strnextchar, strpas, supports, switchchars, sysconfigdir,
  syslocale, tansistringbuilder, tarray, tbeephandler, tbigendianunicodeencoding, tbooleanhelper, tbytebitindex,
  tbyteboolhelper, tbytehelper, tcardinalbitindex, tcardinalhelper, tcompareoption, tcompareoptions,
  tcreateguidfunc, tdoublehelper, tencoding, tendian, teventtype, teventtypes, texecuteflags, textendedhelper,
  texttofloat, tfilenamecasematch, tfilesearchoption, tfilesearchoptions, tfloatrec, tfloatvalue,
  tformatdatetimeoption, tformatdatetimeoptions, tgetappnameevent, tgettempdirevent, tgettempfileevent,
  tgetvendornameevent, tguidhelper, thandle, tint64bitindex, tint64helper, tintegerbitindex, tintegerhelper,
  tlocaleoptions, tlongboolhelper, tlongintbitindex, tmbcsbytetype, tmbcsencoding, tmrewexception,
  tmultireadexclusivewritesynchronizer, tnativeintbitindex, tnativeinthelper, tnativeuintbitindex,
  tnativeuinthelper, tprocedure, tqwordbitindex, tqwordhelper, trawbytesymlinkrec, tryfloattocurr, trystringtoguid,
  tshortintbitindex, tshortinthelper, tsignalstate, tsimplerwsync, tsinglehelper, tsmallintbitindex,
  tsmallinthelper, tstringbuilder, tstringhelper, tsymlinkrec, tsyslocale, tterminateproc, tunicodechararray,
  tunicodeencoding, tunicodesearchrec, tunicodestringbuilder, tunicodesymlinkrec, tuseboolstrs, tutf7encoding,
  tutf8encoding, twodigityearcenturywindow, twordbitindex, twordboolhelper, twordhelper, ufimplicitunit, ufmainunit,
  uforgweakunit, ufpackageunit, ufweakpackageunit, ufweakunit, unhooksignal, unicodecomparestr, unicodecomparetext,
  unicodefmtstr, unicodeformat, unicodeformatbuf, unicodelowercase, unicodesamestr, unicodesametext,
  unicodestringreplace, unicodeuppercase, unixepoch, vendorname, widebytesof, widecomparestr, widecomparetext,
  widefmtstr, wideformat, wideformatbuf, widesamestr, widesametext, widestralloc, widestringof, widestringreplace:
  unchecked;

implementation

end.
