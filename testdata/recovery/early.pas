program early;
function one: integer;
begin
one := 1
end. { want wrong-token }
begin
writeln(one);
return 0 { want foreign-statement }
end.
