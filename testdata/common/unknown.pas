uses plotter;             { want unknown-unit }
var driver, mode: integer; style: linesettings;
begin
  initplotter(driver, mode, '');
  with style do thickness := driver div mode;
  closeplotter(drivre)
end.
