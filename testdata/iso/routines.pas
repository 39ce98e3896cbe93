program routines(output);
type
  row = array [1..3] of integer;
  digit = 0..9;
  tagged = record case on: boolean of true, false: () end;
var
  i: integer; d: digit; r: row; other: array [1..3] of integer; t: tagged;
  tight: packed array [1..3] of integer;

procedure lost; forward;                              { want missing-body }
procedure twice(n: integer); forward;
procedure twice(n: integer); begin end;               { want forward-mismatch }
function kind: integer; forward;
procedure kind; begin end;                            { want forward-mismatch }
function whole: row; begin whole := r end;            { want not-in-dialect }
procedure copy(f: text); begin end;                   { want invalid-type }
procedure unnamed(n: 0..9); begin end;                { want bad-heading }
procedure change(var n: integer); begin end;
procedure flip(var b: boolean); begin end;
procedure use(procedure p(a, b: integer)); begin end;
procedure split(a: integer; b: integer); begin end;
procedure call(function f(x: real): real); begin end;
procedure both(var a, b: array [lo..hi: integer] of integer); begin end;
procedure byValue(a: array [lo..hi: integer] of integer);
begin
  lo := 1;                      { want not-a-variable }
  byValue(a)                    { want argument-mismatch }
end;

begin
  change(d);                    { want argument-mismatch }
  change(1);                    { want not-a-variable }
  change((i));                  { want not-a-variable }
  change(tight[1]);             { want not-a-variable }
  flip(t.on);                   { want not-a-variable }
  with t do flip(on);           { want not-a-variable }
  use(split);                   { want argument-mismatch }
  call(sin);                    { want argument-mismatch }
  call(1);                      { want argument-mismatch }
  both(r, other);               { want argument-mismatch }
  byValue(tight);               { want argument-mismatch }
  change(i:2)                   { want bad-write-format }
end.
