program required(input, output);
type shape = record case round: boolean of true: (r: real); false: () end;
var
  i: integer; x: real; b: boolean; numbers: file of integer; p: ^shape;
  loose: array [1..5] of char; tight: packed array [1..3] of char; reals: packed array [1..3] of real;
begin
  read(b);                      { want argument-mismatch }
  read(input);                  { want argument-count }
  read(numbers, b);             { want argument-mismatch }
  readln(numbers);              { want argument-mismatch }
  write;                        { want argument-count }
  write(p);                     { want argument-mismatch }
  write(numbers, x);            { want argument-mismatch }
  write(numbers, i:2);          { want bad-write-format }
  write(i:2:1);                 { want bad-write-format }
  write(x:x);                   { want bad-write-format }
  page(numbers);                { want argument-mismatch }
  b := eoln(numbers);           { want argument-mismatch }
  get(i);                       { want argument-mismatch }
  reset(numbers, 1);            { want argument-count }
  new(i);                       { want argument-mismatch }
  new(nil);                     { want not-a-variable }
  new(p, 1);                    { want argument-mismatch }
  dispose(p, true, true);       { want argument-count }
  pack(tight, 1, tight);        { want argument-mismatch }
  pack(loose, 'a', tight);      { want index-mismatch }
  unpack(reals, loose, 1);      { want argument-mismatch }
  i := trunc(i);                { want argument-mismatch }
  i := ord(x);                  { want argument-mismatch }
  x := succ(x);                 { want argument-mismatch }
  b := odd(x);                  { want argument-mismatch }
  i := abs(x)                   { want assignment-mismatch }
end.
