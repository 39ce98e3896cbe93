Task 3                                     { want stray-text }
A shop sells pens (red, blue) at 2 prices: ask for one, and show the bill.
program pens;
var count: integer;
begin
  readln(count);
  count := count * 2;  twice as many       { want stray-text }
  count := count - 1;  4-1                 { want stray-text }
  writeln(count);
  --------------                           { want stray-text }
  writeln(count + true);                   { want operand-mismatch }
  writeln(thank you very much);            { want syntax-error }
  count + 1                                { want syntax-error }
end.
