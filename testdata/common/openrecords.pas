{ Opens more records at once than are followed. }
var r:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: record n: record n: record n: record n: record n: record n: record n: record n: record n:
  record n: byte
  end end end end end end end end end end end end end end end end end end end end
  end end end end end end end end end end end end end end end end end end end end
  end end end end end end end end end end end end end end end end end end end end
  end end end end end end end end end end end end end end end end end end end end
  end end end end end end end end end end end end end end end end end end end end
  end;
begin
  with r,
    n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n,
    n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n,
    n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n,
    n do { want partly-checked }
    n := 1
end.
