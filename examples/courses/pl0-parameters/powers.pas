program powers;
const base := 2, count := 5;
var result;

procedure raise(number, exponent);
begin
  result := 1;
  while exponent > 0 do
  begin
    result := result * number;
    exponent := exponent - 1
  end
end;

procedure show();
begin
  if odd result then write(0) else write(result)
end

begin
  call raise(base, count);
  call show()
end
