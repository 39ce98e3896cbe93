{ The text window of Turbo Pascal for Windows, and the keyboard of Free Pascal's graphics window. }
unit WinCrt;

interface

type
  tcrtcoord = 1..255;
  tkeymode = (kmTP7, kmGO32, kmFPWINCRT);
  tpoint = record x, y: smallint end;

var
  windoworg, windowsize, screensize, cursor, origin: tpoint;
  windowtitle: array [0..79] of char; inactivetitle: pchar;
  autotracking, checkeof, checkbreak, directvideo: boolean;
  textattr: byte; lastmode: word; keymode: tkeymode;

procedure initwincrt;
procedure donewincrt;
procedure clrscr;
procedure clreol;
procedure trackcursor;
procedure nosound;
function keypressed: boolean;
function readkey: char;
function readbuf(buffer: pchar; count: word): word;
procedure writebuf(buffer: pchar; count: word);
procedure writechar(c: char);
procedure gotoxy(x, y: smallint);
procedure cursorto(x, y: smallint);
procedure scrollto(x, y: smallint);
function wherex: smallint;
function wherey: smallint;
procedure assigncrt(var f: text);
procedure textmode(mode: word);
procedure textcolor(color: byte);
procedure textbackground(color: byte);
procedure delay(milliseconds: word);
procedure sound(hertz: word);

implementation

end.
