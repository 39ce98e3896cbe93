{ Every construct of the subset, used rightly. }
PROGRAM Sorting(input, output);
var data: array [1..10] of integer;
var i, count: integer;
var mean: real;

function sum(a: array [1..10] of integer; n: integer): real;
begin
  if n = 0 then sum := 0 else sum := sum(a, n - 1) + a[n]
end;

procedure swap(i, j: integer);
var count: integer; { hides the outer one }
begin
  count := data[i]; data[i] := data[j]; data[j] := count
end;

procedure nothing;
begin
end;

begin
  read(count);
  i := 1;
  while (i <= count) and not (i > 10) do
    begin read(data[i]); i := i + 1 end;
  if data[1] > data[2] then if count >= 2 then swap(1, 2) else nothing;
  mean := -sum(data, count) / count + 1.5E-3 * (7 div 2 - 7 mod 2);
  if (mean <> 0) or odd(COUNT) then writeln(mean, sqrt(abs(mean)), maxint)
end.
