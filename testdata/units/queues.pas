unit queue;                    { want unit-name }
interface
uses crt;
{$mode objfpc}                 { want ignored-directive }
label 1;                       { want bad-label }
var queue: integer;            { want not-in-default-mode }
procedure clear;               { want missing-body }
procedure add(n: integer);
implementation
uses Crt;                      { want duplicate-name }
procedure add(n: real);        { want forward-mismatch }
begin end;
initialization
  getdate(queue)               { want undeclared-name argument-count }
end.
