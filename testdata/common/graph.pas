uses graph;               { want unknown-unit }
var driver, mode: integer; style: linesettingstype;
begin
  initgraph(driver, mode, '');
  with style do thickness := driver div mode;
  closegraph
end.
