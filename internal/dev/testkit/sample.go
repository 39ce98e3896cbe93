package testkit

import (
	"fmt"
	"strings"
)

const sampleHead = `program sample(input, output);
const size = 64;
type
  kind = (plain, urgent, done);
  task = ^entry;
  entry = record cost: real; state: kind; tries: integer; rest: task end;
  scores = array [1..size] of integer;
var board: scores; queue: task; start: integer;

function round0(bonus: integer; var s: scores): integer;
begin round0 := s[1] - bonus end;
`

const sampleRoutine = `
{ Ranks the scores and works through the queue. }
function round%[1]d(bonus: integer; var s: scores): integer;
var place, best%[3]d, spread: integer;
  share: real;
  t: task;
begin
  best%[3]d := s[1];
  spread := abs(bonus) + %[3]d;
  for place := 2 to size do
    if (s[place] >= best%[3]d) or odd(spread) then
      best%[3]d := s[place]
    else
      s[place] := (s[place - 1] * 3 + spread) div 4;
  share := best%[3]d / size;
  t := queue;
  while t <> nil do
  begin
    with t^ do
      case state of
        plain: cost := cost - share * 0.25;
        urgent: tries := succ(tries) mod %[4]d;
        done: writeln('task ', tries:4, ' cost ', cost:9:2)
      end;
    t := t^.rest
  end;
  repeat spread := spread div 2 until not (spread in [2, 4..40]);
  round%[1]d := round%[2]d(trunc(share) + spread, s)
end;
`

const sampleTail = `
begin
  queue := nil;
  for start := 1 to size do read(board[start]);
  writeln(round%d(0, board))
end.
`

// Sample returns a right ISO 7185 program of about so many lines.
func Sample(lines int) string {
	routines := max(1, lines/strings.Count(sampleRoutine, "\n"))
	var text strings.Builder
	text.WriteString(sampleHead)
	for i := 1; i <= routines; i++ {
		fmt.Fprintf(&text, sampleRoutine, i, i-1, i*37%5000, 2+i%90)
	}
	fmt.Fprintf(&text, sampleTail, routines)
	return text.String()
}

// SampleUnits returns, by file name, a right program and some units of about 300
// lines. Each unit uses the one before it.
func SampleUnits(count int) map[string]string {
	const routines = 10
	_, shared, _ := strings.Cut(sampleHead, "\n")
	declarations, body, _ := strings.Cut(shared, "\n\n")
	heading, _, _ := strings.Cut(body, "\n")
	files := map[string]string{"unit0.pas": "unit unit0;\ninterface\n" + declarations + "\n" + heading + "\nimplementation\n" + body + "end.\n"}
	for u := 1; u <= count; u++ {
		var text strings.Builder
		uses := "unit0"
		if u > 1 {
			uses += fmt.Sprintf(", unit%d", u-1)
		}
		fmt.Fprintf(&text, "unit unit%d;\ninterface\nuses %s;\nfunction round%d(bonus: integer; var s: scores): integer;\nimplementation\n", u, uses, u*routines)
		for i := (u-1)*routines + 1; i <= u*routines; i++ {
			fmt.Fprintf(&text, sampleRoutine, i, i-1, i*37%5000, 2+i%90)
		}
		files[fmt.Sprintf("unit%d.pas", u)] = text.String() + "end.\n"
	}
	files["main.pas"] = fmt.Sprintf("uses unit0, unit%d;"+sampleTail, count, count*routines)
	return files
}
