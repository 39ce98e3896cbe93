program grades;

var
  mark: Integer;
  on_fail: ^Procedure(mark: Integer);

procedure printf; External;
function next_mark: Integer; External;

begin
  on_fail := nil;
  while True do
  begin
    mark := next_mark;
    case mark of
      0..49: printf('%d fails', mark);
      50..100: printf('%d passes', mark)
    otherwise
      break
    end
  end;
  if on_fail = nil then printf('done')
end.
