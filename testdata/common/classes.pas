type shape = class        { want unsupported }
    procedure draw; virtual;
  end;
procedure shape.draw; begin end;
begin
  shape.create.draw
end.
