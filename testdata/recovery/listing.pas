1. program listing;                        { want stray-text }
2. begin
3.   writeln(total)                        { want undeclared-name }
4. end.
