{ More routines on dates and times. }
unit DateUtils;

interface

uses SysUtils, Math;

const
  daysperweek = 7; weeksperfortnight = 2; monthsperyear = 12; yearsperdecade = 10; yearspercentury = 100;
  yearspermillennium = 1000; daymonday = 1; daytuesday = 2; daywednesday = 3; daythursday = 4; dayfriday = 5;
  daysaturday = 6; daysunday = 7; monthjanuary = 1; monthfebruary = 2; monthmarch = 3; monthapril = 4; monthmay = 5;
  monthjune = 6; monthjuly = 7; monthaugust = 8; monthseptember = 9; monthoctober = 10; monthnovember = 11;
  monthdecember = 12; recodeleavefieldasis = 65535;
  onehour = 1 / 24; oneminute = onehour / 60; onesecond = oneminute / 60; onemillisecond = onesecond / 1000;

var
  daysperyear: array [boolean] of word;
  approxdayspermonth, approxdaysperyear: double;

{ Tests }
function isinleapyear(t: tdatetime): boolean;
function ispm(t: tdatetime): boolean;
function istoday(t: tdatetime): boolean;
function issameday(a, b: tdatetime): boolean;
function issamemonth(a, b: tdatetime): boolean;
function samedate(a, b: tdatetime): boolean;
function sametime(a, b: tdatetime): boolean;
function samedatetime(a, b: tdatetime): boolean;
function comparedate(a, b: tdatetime): tvaluerelationship;
function comparetime(a, b: tdatetime): tvaluerelationship;
function comparedatetime(a, b: tdatetime): tvaluerelationship;
function dateinrange(t, first, last: tdatetime; inclusive: boolean = 0): boolean;
function timeinrange(t, first, last: tdatetime; inclusive: boolean = 0): boolean;
function datetimeinrange(t, first, last: tdatetime; inclusive: boolean = 0): boolean;
function isvaliddate(year, month, day: word): boolean;
function isvalidtime(hour, minute, second, millisecond: word): boolean;
function isvaliddatetime(year, month, day, hour, minute, second, millisecond: word): boolean;
function isvaliddateday(year, day: word): boolean;
function isvaliddateweek(year, week, weekday: word): boolean;
function isvaliddatemonthweek(year, month, week, weekday: word): boolean;

{ Parts of a moment }
function today: tdatetime;
function yesterday: tdatetime;
function tomorrow: tdatetime;
function dateof(t: tdatetime): tdatetime;
function timeof(t: tdatetime): tdatetime;
function yearof(t: tdatetime): word;
function monthof(t: tdatetime): word;
function weekof(t: tdatetime): word;
function dayof(t: tdatetime): word;
function hourof(t: tdatetime): word;
function minuteof(t: tdatetime): word;
function secondof(t: tdatetime): word;
function millisecondof(t: tdatetime): word;
function weeksinyear(t: tdatetime): word;
function daysinyear(t: tdatetime): word;
function daysinmonth(t: tdatetime): word;
function nthdayofweek(t: tdatetime): word;
function monthoftheyear(t: tdatetime): word;
function dayoftheyear(t: tdatetime): word;
function houroftheyear(t: tdatetime): word;
function dayofthemonth(t: tdatetime): word;
function hourofthemonth(t: tdatetime): word;
function minuteofthemonth(t: tdatetime): word;
function dayoftheweek(t: tdatetime): word;
function houroftheweek(t: tdatetime): word;
function minuteoftheweek(t: tdatetime): word;
function houroftheday(t: tdatetime): word;
function minuteoftheday(t: tdatetime): word;
function minuteofthehour(t: tdatetime): word;
function secondofthehour(t: tdatetime): word;
function secondoftheminute(t: tdatetime): word;
function millisecondofthesecond(t: tdatetime): word;
function minuteoftheyear(t: tdatetime): longword;
function secondoftheyear(t: tdatetime): longword;
function secondofthemonth(t: tdatetime): longword;
function secondoftheweek(t: tdatetime): longword;
function secondoftheday(t: tdatetime): longword;
function millisecondofthemonth(t: tdatetime): longword;
function millisecondoftheweek(t: tdatetime): longword;
function millisecondoftheday(t: tdatetime): longword;
function millisecondofthehour(t: tdatetime): longword;
function millisecondoftheminute(t: tdatetime): longword;
function millisecondoftheyear(t: tdatetime): int64;
function weekoftheyear(t: tdatetime): word; overload;
function weekofthemonth(t: tdatetime): word; overload;
function weekoftheyear(t: tdatetime; out year: word): word; overload;
function weekofthemonth(t: tdatetime; out year, month: word): word; overload;
function weeksinayear(year: word): word;
function daysinayear(year: word): word;
function daysinamonth(year, month: word): word;
function previousdayofweek(weekday: word): word;

{ Starts and ends }
function startoftheyear(t: tdatetime): tdatetime;
function endoftheyear(t: tdatetime): tdatetime;
function startofthemonth(t: tdatetime): tdatetime;
function endofthemonth(t: tdatetime): tdatetime;
function startoftheweek(t: tdatetime): tdatetime;
function endoftheweek(t: tdatetime): tdatetime;
function startoftheday(t: tdatetime): tdatetime;
function endoftheday(t: tdatetime): tdatetime;
function startofayear(year: word): tdatetime;
function endofayear(year: word): tdatetime;
function startofamonth(year, month: word): tdatetime;
function endofamonth(year, month: word): tdatetime;
function startofaweek(year, week: word; weekday: word = 0): tdatetime;
function endofaweek(year, week: word; weekday: word = 0): tdatetime;
function encodedateweek(year, week: word; weekday: word = 0): tdatetime;
function startofaday(year, month, day: word): tdatetime; overload;
function endofaday(year, month, day: word): tdatetime; overload;
function startofaday(year, day: word): tdatetime; overload;
function endofaday(year, day: word): tdatetime; overload;

{ Distances }
function withinpastyears(a, b: tdatetime; count: int64): boolean;
function withinpastmonths(a, b: tdatetime; count: int64): boolean;
function withinpastweeks(a, b: tdatetime; count: int64): boolean;
function withinpastdays(a, b: tdatetime; count: int64): boolean;
function withinpasthours(a, b: tdatetime; count: int64): boolean;
function withinpastminutes(a, b: tdatetime; count: int64): boolean;
function withinpastseconds(a, b: tdatetime; count: int64): boolean;
function withinpastmilliseconds(a, b: tdatetime; count: int64): boolean;
function yearsbetween(a, b: tdatetime; exact: boolean = 0): longint;
function monthsbetween(a, b: tdatetime; exact: boolean = 0): longint;
function weeksbetween(a, b: tdatetime): longint;
function daysbetween(a, b: tdatetime): longint;
function hoursbetween(a, b: tdatetime): int64;
function minutesbetween(a, b: tdatetime): int64;
function secondsbetween(a, b: tdatetime): int64;
function millisecondsbetween(a, b: tdatetime): int64;
procedure periodbetween(a, b: tdatetime; out years, months, days: word);
function yearspan(a, b: tdatetime): double;
function monthspan(a, b: tdatetime): double;
function weekspan(a, b: tdatetime): double;
function dayspan(a, b: tdatetime): double;
function hourspan(a, b: tdatetime): double;
function minutespan(a, b: tdatetime): double;
function secondspan(a, b: tdatetime): double;
function millisecondspan(a, b: tdatetime): double;
function incyear(t: tdatetime; count: int64 = 0): tdatetime;
function incweek(t: tdatetime; count: int64 = 0): tdatetime;
function incday(t: tdatetime; count: int64 = 0): tdatetime;
function inchour(t: tdatetime; count: int64 = 0): tdatetime;
function incminute(t: tdatetime; count: int64 = 0): tdatetime;
function incsecond(t: tdatetime; count: int64 = 0): tdatetime;
function incmillisecond(t: tdatetime; count: int64 = 0): tdatetime;

{ Putting together and taking apart }
function encodedatetime(year, month, day, hour, minute, second, millisecond: word): tdatetime;
procedure decodedatetime(t: tdatetime; out year, month, day, hour, minute, second, millisecond: word);
function tryencodedatetime(year, month, day, hour, minute, second, millisecond: word; out t: tdatetime): boolean;
procedure decodedateweek(t: tdatetime; out year, week, weekday: word);
function tryencodedateweek(year, week: word; out t: tdatetime; weekday: word = 0): boolean;
function encodedateday(year, day: word): tdatetime;
procedure decodedateday(t: tdatetime; out year, day: word);
function tryencodedateday(year, day: word; out t: tdatetime): boolean;
function encodedatemonthweek(year, month, week, weekday: word): tdatetime;
function encodedayofweekinmonth(year, month, week, weekday: word): tdatetime;
procedure decodedatemonthweek(t: tdatetime; out year, month, week, weekday: word);
procedure decodedayofweekinmonth(t: tdatetime; out year, month, week, weekday: word);
function tryencodedatemonthweek(year, month, week, weekday: word; out t: tdatetime): boolean;
function tryencodedayofweekinmonth(year, month, week, weekday: word; out t: tdatetime): boolean;
function encodetimeinterval(hour, minute, second, millisecond: word): tdatetime;
function tryencodetimeinterval(hour, minute, second, millisecond: word; out t: tdatetime): boolean;
function recodeyear(t: tdatetime; value: word): tdatetime;
function recodemonth(t: tdatetime; value: word): tdatetime;
function recodeday(t: tdatetime; value: word): tdatetime;
function recodehour(t: tdatetime; value: word): tdatetime;
function recodeminute(t: tdatetime; value: word): tdatetime;
function recodesecond(t: tdatetime; value: word): tdatetime;
function recodemillisecond(t: tdatetime; value: word): tdatetime;
function recodedate(t: tdatetime; year, month, day: word): tdatetime;
function recodetime(t: tdatetime; hour, minute, second, millisecond: word): tdatetime;
function recodedatetime(t: tdatetime; year, month, day, hour, minute, second, millisecond: word): tdatetime;
function tryrecodedatetime(t: tdatetime; year, month, day, hour, minute, second, millisecond: word; out changed: tdatetime): boolean;

{ Other calendars, and text }
function datetimetojuliandate(t: tdatetime): double;
function datetimetomodifiedjuliandate(t: tdatetime): double;
function juliandatetodatetime(days: double): tdatetime;
function modifiedjuliandatetodatetime(days: double): tdatetime;
function tryjuliandatetodatetime(days: double; out t: tdatetime): boolean;
function trymodifiedjuliandatetodatetime(days: double; out t: tdatetime): boolean;
function datetimetounix(t: tdatetime; isuniversal: boolean = 0): int64;
function unixtodatetime(seconds: int64; universal: boolean = 0): tdatetime;
function datetimetomac(t: tdatetime): int64;
function mactodatetime(seconds: int64): tdatetime;
function unixtimestamptomac(seconds: int64): int64;
function mactimestamptounix(seconds: int64): int64;
function datetimetodosdatetime(t: tdatetime): longint;
function dosdatetimetodatetime(stamp: longint): tdatetime;
function universaltimetolocal(t: tdatetime; offset: longint = 0): tdatetime;
function localtimetouniversal(t: tdatetime; offset: longint = 0): tdatetime;
function scandatetime(const pattern, s: ansistring; start: longint = 0): tdatetime; overload;
function scandatetime(const pattern, s: ansistring; const settings: tformatsettings; start: longint = 0): tdatetime; overload;
function datetoiso8601(t: tdatetime; isuniversal: boolean = 0): ansistring;
function iso8601todate(const s: ansistring; universal: boolean = 0): tdatetime;
function iso8601todatedef(const s: ansistring; otherwise: tdatetime; universal: boolean = 0): tdatetime;
function iso8601todatedef(const s: ansistring; universal: boolean; otherwise: tdatetime): tdatetime;
function tryiso8601todate(const s: ansistring; out t: tdatetime; universal: boolean = 0): boolean;
function tryisostrtodate(const s: ansistring; out t: tdatetime): boolean;
function tryisostrtotime(const s: ansistring; out t: tdatetime): boolean;
function tryisostrtodatetime(const s: ansistring; out t: tdatetime): boolean;
function tryisotzstrtotzoffset(const s: ansistring; out offset: longint): boolean;

{ The other names, which need something beyond scope or are seldom met. Their uses are not checked. }
var
  invaliddatedayerror, invaliddatemonthweekerror, invaliddatetimeerror, invaliddateweekerror,
  invaliddayofweekinmontherror: unchecked;

implementation

end.
