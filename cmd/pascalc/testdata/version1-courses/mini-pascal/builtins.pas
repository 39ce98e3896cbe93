{ The routines that every Mini-Pascal program may call. }
procedure writelnI(value: integer);
procedure writelnR(value: real);
procedure writelnS(value: string);
function readlnI: integer;
