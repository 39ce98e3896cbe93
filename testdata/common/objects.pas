program objects;
type
  pshape = ^shape;
  shape = object
    x, y: integer;
    constructor init(ax, ay: integer);
    destructor done; virtual;
    function area: real; virtual; abstract;
    procedure move(dx, dy: integer); virtual;
  private
    moves: word;
  end;
  pdisc = ^disc;
  disc = object(shape)
    radius: real;
    constructor init(r: real);
    function area: real; virtual;
    procedure move(dx, dy: integer); virtual;
  end;

constructor shape.init(ax, ay: integer);
begin x := ax; y := ay; moves := 0 end;

destructor shape.done;
begin writeln(moves) end;

procedure shape.move;
begin inc(x, dx); inc(self.y, dy); inc(moves) end;

constructor disc.init(r: real);
begin
  if r < 0 then fail;
  inherited init(0, 0);
  radius := r
end;

function disc.area: real;
begin area := pi * sqr(radius) end;

procedure disc.move(dx, dy: integer);
begin shape.move(2 * dx, 2 * dy) end;

procedure show(var s: shape);
begin with s do writeln(x, area:0:1) end;

const unit_disc: disc = (x: 0; y: 0; moves: 0; radius: 1);
var d: disc; any: pshape; mine: pdisc;
begin
  d.init(2); d.move(1, 1); show(d); show(unit_disc);
  new(mine, init(3)); any := mine;
  if typeof(any^) = typeof(disc) then dispose(any, done);
  any := new(pdisc, init(4));
  writeln(any^.area)
end.
