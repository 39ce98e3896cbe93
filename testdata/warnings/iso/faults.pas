program faults(output);
type colour = (red, green, blue);
var
  i, never: integer; c: colour; few: set of 1..5; scratch, log: text;
  loose: array [1..4] of char; tight: packed array [1..3] of char;
begin
  writeln(never);                           { want fault-unset }
  i := maxint; writeln(i + 1);              { want fault-overflow }
  writeln(round(i * 2.0));                  { want fault-overflow }
  i := -2; writeln(7 mod i);                { want fault-division }
  writeln(1:i);                             { want fault-width }
  writeln(chr(i));                          { want fault-domain }
  writeln(ln(0));                           { want fault-domain }
  c := blue; c := succ(c);                  { want fault-domain }
  few := [1, 9];                            { want fault-range }
  tight := 'abc'; unpack(tight, loose, 3);  { want fault-index }
  reset(scratch);                           { want fault-file }
  rewrite(log); reset(log); put(log);       { want fault-file }
  case i of 1, 2: end;                      { want fault-case }
  for i := 1 to 3 do write(i);
  writeln(i)                                { want fault-loop-variable }
end.
