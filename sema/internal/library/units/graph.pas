{ The Borland Graphics Interface, with the modes that Free Pascal adds. }
unit Graph;

interface

const
  grok = 0; grnoinitgraph = -1; grnotdetected = -2; grfilenotfound = -3; grinvaliddriver = -4; grnoloadmem = -5;
  grnoscanmem = -6; grnofloodmem = -7; grfontnotfound = -8; grnofontmem = -9; grinvalidmode = -10; grerror = -11;
  grioerror = -12; grinvalidfont = -13; grinvalidfontnum = -14; grinvalidversion = -18; black = 0; blue = 1;
  green = 2; cyan = 3; red = 4; magenta = 5; brown = 6; lightgray = 7; darkgray = 8; lightblue = 9; lightgreen = 10;
  lightcyan = 11; lightred = 12; lightmagenta = 13; yellow = 14; white = 15; egablack = 0; egablue = 1;
  egagreen = 2; egacyan = 3; egared = 4; egamagenta = 5; egalightgray = 7; egabrown = 20; egadarkgray = 56;
  egalightblue = 57; egalightgreen = 58; egalightcyan = 59; egalightred = 60; egalightmagenta = 61; egayellow = 62;
  egawhite = 63; solidln = 0; dottedln = 1; centerln = 2; dashedln = 3; userbitln = 4; normwidth = 1;
  thickwidth = 3; defaultfont = 0; triplexfont = 1; smallfont = 2; sansseriffont = 3; gothicfont = 4;
  scriptfont = 5; simplefont = 6; tscrfont = 7; lcomfont = 8; eurofont = 9; boldfont = 10; horizdir = 0;
  vertdir = 1; usercharsize = 0; emptyfill = 0; solidfill = 1; linefill = 2; ltslashfill = 3; slashfill = 4;
  bkslashfill = 5; ltbkslashfill = 6; hatchfill = 7; xhatchfill = 8; interleavefill = 9; widedotfill = 10;
  closedotfill = 11; userfill = 12; normalput = 0; copyput = 0; xorput = 1; orput = 2; andput = 3; notput = 4;
  lefttext = 0; centertext = 1; righttext = 2; bottomtext = 0; toptext = 2; currentdriver = -128; detect = 0;
  cga = 1; mcga = 2; ega = 3; ega64 = 4; egamono = 5; lowres = 6; hercmono = 7; vga = 9; vesa = 10; d1bit = 11;
  d2bit = 12; d4bit = 13; d6bit = 14; d8bit = 15; d12bit = 16; d15bit = 17; d16bit = 18; d24bit = 19; d32bit = 20;
  d64bit = 21; lownewdriver = 11; highnewdriver = 21; default = 0; cgac0 = 0; cgac1 = 1; cgac2 = 2; cgac3 = 3;
  cgahi = 4; mcgac0 = 0; mcgac1 = 1; mcgac2 = 2; mcgac3 = 3; mcgamed = 4; mcgahi = 5; egalo = 0; egahi = 1;
  ega64lo = 0; ega64hi = 1; egamonohi = 3; vgalo = 0; vgamed = 1; vgahi = 2; detectmode = 30000; m320x200 = 30001;
  m320x256 = 30002; m320x400 = 30003; m512x384 = 30004; m640x200 = 30005; m640x256 = 30006; m640x350 = 30007;
  m640x400 = 30008; m640x480 = 30009; m800x600 = 30010; m832x624 = 30011; m1024x768 = 30012; m1280x1024 = 30013;
  m1600x1200 = 30014; m2048x1536 = 30015; lownewmode = 30001; highnewmode = 30015; hercmonohi = 0; maxcolors = 255;
  ibm8514 = 6; att400 = 8; pc3270 = 10; lastdrivernum = 10; ibm8514lo = 0; ibm8514hi = 1; att400c0 = 0;
  att400c1 = 1; att400c2 = 2; att400c3 = 3; att400med = 4; att400hi = 5; m640x200x16 = 0; m640x400x16 = 1;
  m640x480x16 = 2; m320x200x32k = 269; m320x200x64k = 270; m320x200x16m = 271; m640x400x256 = 256;
  m640x480x256 = 257; m640x480x32k = 272; m640x480x64k = 273; m640x480x16m = 274; m800x600x16 = 258;
  m800x600x256 = 259; m800x600x32k = 275; m800x600x64k = 276; m800x600x16m = 277; m1024x768x16 = 260;
  m1024x768x256 = 261; m1024x768x32k = 278; m1024x768x64k = 279; m1024x768x16m = 280; m1280x1024x16 = 262;
  m1280x1024x256 = 263; m1280x1024x32k = 281; m1280x1024x64k = 282; m1280x1024x16m = 283; clipon = true;
  clipoff = false; topon = true; topoff = false; pc3270hi = 0;

type
  colortype = longword; graph_float = single;
  pointtype = record x, y: smallint end;
  rgbrec = packed record red, green, blue: smallint end;
  palettetype = record size: longint; colors: array [0..maxcolors] of unchecked end;
  linesettingstype = record linestyle, pattern, thickness: word end;
  textsettingstype = record font, direction, charsize, horiz, vert: word end;
  fillsettingstype = record pattern: word; color: colortype end;
  fillpatterntype = array [1..8] of byte;
  viewporttype = record x1, y1, x2, y2: smallint; clip: boolean end;
  arccoordstype = record x, y, xstart, ystart, xend, yend: smallint end;

var
  fillpatterntable: array [0..12] of fillpatterntype;
  graphgetmemptr, graphfreememptr: pointer;
  drawtextbackground, fullscreengraph: boolean; windowtitle: ansistring;

{ Drivers and modes }
procedure initgraph(var driver, mode: smallint; const folder: string);
procedure detectgraph(var driver, mode: smallint);
procedure closegraph;
procedure restorecrtmode;
procedure graphdefaults;
procedure cleardevice;
procedure clearviewport;
function graphresult: smallint;
function getgraphmode: smallint;
function getmaxmode: smallint;
function getmaxx: smallint;
function getmaxy: smallint;
function getx: smallint;
function gety: smallint;
function getpalettesize: smallint;
function grapherrormsg(number: smallint): string;
function getmodename(number: smallint): string;
function getdrivername: string;
procedure setgraphmode(mode: smallint);
procedure setwritemode(mode: smallint);
procedure setwritemodeex(mode: smallint);
procedure getmoderange(driver: smallint; var least, most: smallint);
function installuserdriver(name: string; detector: pointer): smallint;
function installuserfont(const name: string): smallint;
function registerbgidriver(code: pointer): smallint;
function registerbgifont(code: pointer): smallint;
procedure setgraphbufsize(size: word);
procedure setactivepage(page: word);
procedure setvisualpage(page: word);
procedure setviewport(x1, y1, x2, y2: smallint; clip: boolean);
procedure getviewsettings(var settings: viewporttype);
procedure setaspectratio(x, y: word);
procedure getaspectratio(var x, y: word);
procedure setdirectvideo(direct: boolean);
function getdirectvideo: boolean;

{ Colours and styles }
procedure setcolor(color: colortype);
procedure setbkcolor(color: colortype);
function getcolor: colortype;
function getbkcolor: colortype;
function getmaxcolor: colortype;
procedure setpalette(number: word; color: shortint);
procedure setallpalette(const palette);
procedure getpalette(var palette: palettetype);
procedure getdefaultpalette(var palette: palettetype);
procedure setrgbpalette(number, red, green, blue: smallint);
procedure getrgbpalette(number: smallint; var red, green, blue: smallint);
procedure setlinestyle(style, pattern, thickness: word);
procedure getlinesettings(var settings: linesettingstype);
procedure setfillstyle(pattern: word; color: colortype);
procedure setfillpattern(pattern: fillpatterntype; color: colortype);
procedure getfillpattern(var pattern: fillpatterntype);
procedure getfillsettings(var settings: fillsettingstype);

{ Drawing }
procedure putpixel(x, y: smallint; color: colortype);
function getpixel(x, y: smallint): colortype;
procedure moveto(x, y: smallint);
procedure moverel(x, y: smallint);
procedure lineto(x, y: smallint);
procedure linerel(x, y: smallint);
procedure directputpixel(x, y: smallint);
procedure line(x1, y1, x2, y2: smallint);
procedure rectangle(x1, y1, x2, y2: smallint);
procedure bar(x1, y1, x2, y2: smallint);
procedure hline(x1, x2, y: smallint);
procedure vline(x, y1, y2: smallint);
procedure bar3d(x1, y1, x2, y2: smallint; depth: word; top: boolean);
procedure drawpoly(count: word; var points);
procedure fillpoly(count: word; var points);
procedure circle(x, y: smallint; radius: word);
procedure arc(x, y: smallint; first, last, radius: word);
procedure pieslice(x, y: smallint; first, last, radius: word);
procedure getarccoords(var ends: arccoordstype);
procedure ellipse(x, y: smallint; first, last, xradius, yradius: word);
procedure sector(x, y: smallint; first, last, xradius, yradius: word);
procedure fillellipse(x, y: smallint; xradius, yradius: word);
procedure floodfill(x, y: smallint; border: colortype);
function imagesize(x1, y1, x2, y2: smallint): longint;
procedure getimage(x1, y1, x2, y2: smallint; var image);
procedure putimage(x, y: smallint; var image; how: word);

{ Text }
procedure outtext(const s: string);
procedure outtextxy(x, y: smallint; const s: string);
function textwidth(const s: string): word;
function textheight(const s: string): word;
procedure settextjustify(horizontal, vertical: word);
procedure settextstyle(font, direction, size: word);
procedure setusercharsize(xtimes, xover, ytimes, yover: word);
procedure gettextsettings(var settings: textsettingstype);

{ The other names, which need something beyond scope or are seldom met. Their uses are not checked. }
var
  ansitoasciitranstable, circleproc, clrviewproc, defpixelproc, ellipseproc, getbkcolorproc, getimageproc,
  getpixelproc, getrgbpaletteproc, getscanline, getscanlineproc, graphfreememprc, graphgetmemprc,
  graphstringtranstable, hlineproc, imagesizeproc, initmodeproc, installusermode, internalellipse, lineproc,
  maxsmallint, outtextxyproc, patternline, patternlineproc, pcharsettranstable, pmodeinfo, ptcwrapperobject,
  putimageproc, putpixelproc, queryadapterinfo, resolutions, restorestateproc, restorevideostate, savestateproc,
  savevideostate, setactivepageproc, setallpaletteproc, setbkcolorproc, setrgbpaletteproc, setvisualpageproc,
  tcharsettranstable, tmodeinfo, tresolutionrec, vlineproc: unchecked;

implementation

end.
