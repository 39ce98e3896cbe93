{ The screen and the keyboard. }
unit Crt;

interface

const
  black = 0; blue = 1; green = 2; cyan = 3; red = 4; magenta = 5; brown = 6; lightgray = 7;
  darkgray = 8; lightblue = 9; lightgreen = 10; lightcyan = 11; lightred = 12; lightmagenta = 13;
  yellow = 14; white = 15; blink = 128;
  bw40 = 0; co40 = 1; bw80 = 2; co80 = 3; mono = 7; font8x8 = 256; c40 = co40; c80 = co80;
  consolemaxx = 1024; consolemaxy = 1024;

type tcrtcoord = 1..255;

var
  checkbreak, checkeof, checksnow, directvideo: boolean;
  textattr: byte;
  lastmode, windmin, windmax: word;
  windminx, windminy, windmaxx, windmaxy: dword;
  screenwidth, screenheight: longint;

procedure assigncrt(out f: text);
function keypressed: boolean;
function readkey: char;
procedure textmode(mode: word);
procedure window(left, top, right, bottom: byte);
procedure gotoxy(x, y: tcrtcoord);
function wherex: byte;
function wherey: byte;
procedure clrscr;
procedure clreol;
procedure insline;
procedure delline;
procedure textcolor(color: byte);
procedure textbackground(color: byte);
procedure lowvideo;
procedure highvideo;
procedure normvideo;
procedure delay(milliseconds: word);
procedure sound(hertz: word);
procedure nosound;
procedure cursoron;
procedure cursoroff;
procedure cursorbig;

{ The other names, which need something beyond scope or are seldom met. Their uses are not checked. }
var
  consolebuf, flushing, pconsolebuf, tcharattr, tconsolebuf: unchecked;

implementation

end.
