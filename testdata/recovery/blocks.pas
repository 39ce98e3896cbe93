program blocks;
var n: integer;

procedure lacksEnd;
begin
  while n > 0 do begin
    writeln(n);
    n := n - 1;                             { want missing-end }
  writeln('done')
end;

procedure lacksBegin;
begin
  while n > 0 do                            { want missing-begin }
    writeln(n);
    n := n - 1
  end;
  writeln('done')
end;

procedure hasExtraEnd;
begin
  writeln(n);
  end;                                      { want extra-end }
end;

procedure hasExtraBegin;
begin
begin                                       { want extra-begin }
  writeln(n)
end;

begin
  lacksEnd; lacksBegin; hasExtraEnd; hasExtraBegin
end.
