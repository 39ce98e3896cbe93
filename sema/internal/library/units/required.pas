{ The names that ISO 7185 requires (6.6.5 and 6.6.6), which every dialect has. }
unit Required;

interface

const maxint = 2147483647;

procedure read;
procedure readln;
procedure write;
procedure writeln;
procedure page(var f: text = 0);
procedure reset(var f: anyfile);
procedure rewrite(var f: anyfile);
procedure get(var f: anyfile);
procedure put(var f: anyfile);
function eof(var f: anyfile = 0): boolean;
function eoln(var f: text = 0): boolean;

procedure new(var p: typedpointer);
procedure dispose(p: typedpointer);
procedure pack(const a: anyarray; start: ordinal; var z: anyarray);
procedure unpack(const z: anyarray; var a: anyarray; start: ordinal);

function abs(x: number): same;
function sqr(x: number): same;
function sqrt(x: number): real;
function sin(x: number): real;
function cos(x: number): real;
function exp(x: number): real;
function ln(x: number): real;
function arctan(x: number): real;
function trunc(x: anyreal): integer;
function round(x: anyreal): integer;
function ord(x: ordinal): integer;
function chr(x: integer): char;
function succ(x: ordinal): same;
function pred(x: ordinal): same;
function odd(x: integer): boolean;

implementation

end.
