package main

import (
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"
	"time"

	"pascalc/internal/course/judge"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/files"
)

// judgeFlags are those of 'test' and 'grade' that judge another compiler.
type judgeFlags struct {
	Compiler     *string         `placeholder:"COMMAND" help:"The compiler to judge. {} stands for the program, which is otherwise on standard input; {stem} for its bare name; {scratch} for a folder of its own."`
	Expect       string          `placeholder:"EXT" help:"Compare what is printed for NAME.pas with NAME.EXT. NAME.in is the input."`
	Execute      *string         `placeholder:"COMMAND" help:"Run what the compiler made, and compare that output (with NAME.out, unless --expect differs)."`
	Exact        bool            `help:"Compare output by its exact text, not by words."`
	OutputFrom   string          `placeholder:"FILE" help:"Take the output from this file, which the command writes."`
	ErrorsFrom   string          `placeholder:"FILE" help:"Look for errors in this file too, which the compiler writes."`
	ErrorPattern *regexp.Regexp  `placeholder:"REGEXP" help:"Matches the lines of output that report an error. Its first group is the line number."`
	TokenPattern *regexp.Regexp  `placeholder:"REGEXP" help:"With --stage=scan, matches a token in the scanner's listing. Its groups are the text and the kind."`
	Agree        judge.Agreement `enum:"verdict,stage,first-line,lines" default:"verdict" help:"What the compiler must get right: ${enum}."`
	StagePattern []string        `placeholder:"STAGE=REGEXP" sep:"none" help:"With --agree=stage, matches the errors of one stage. It may be repeated."`
	Stage        verdict.Stage   `enum:"scan,parse,check" default:"check" help:"The last stage that the compiler has: ${enum}."`
	Skip         []string        `placeholder:"WHAT" help:"Leave out the programs with these names, topics or codes."`
	Ungrouped    bool            `help:"Show every failure in full, not one for each likely cause."`
	Timeout      time.Duration   `default:"10s" help:"How long one run may take."`
	MaxOutput    uint8           `default:"1" placeholder:"MIB" help:"How many MiB one run may print (default: 1)."`
	Jobs         uint8           `placeholder:"N" help:"How many runs go at once (default: one for each core)."`
}

// keptEndings are those of files that recording must never replace.
var keptEndings = []string{"in", "json", "tsv", "pas", "pp", "p", "lpr", "dpr", "inc"}

var plainEnding = regexp.MustCompile(`^[\w-]+(\.[\w-]+)*$`)

// validate refuses flags that would have no effect.
func (f *judgeFlags) validate() error {
	if f.Compiler == nil {
		return f.refuseAny()
	}
	comparesOutput := f.extension() != ""
	switch {
	case f.TokenPattern != nil && f.Stage != verdict.Scan:
		return errors.New("--token-pattern needs --stage=scan")
	case f.StagePattern != nil && f.Agree != judge.SameStage:
		return errors.New("--stage-pattern needs --agree=stage")
	case f.Exact && !comparesOutput:
		return errors.New("--exact needs --expect or --execute")
	case f.OutputFrom != "" && !comparesOutput && f.TokenPattern == nil:
		return errors.New("--output-from needs --expect, --execute or --token-pattern")
	case comparesOutput && !plainEnding.MatchString(f.extension()):
		return errors.New("--expect takes the ending of a file's name, such as 'out'")
	case slices.Contains(keptEndings, strings.ToLower(f.extension())):
		return fmt.Errorf("files that end in .%s have another use; give --expect an ending such as 'out'", f.extension())
	case f.Timeout <= 0 || f.MaxOutput == 0:
		return errors.New("--timeout and --max-output must be more than 0")
	}
	return nil
}

// refuseAny names a flag that has no use without a compiler.
func (f *judgeFlags) refuseAny() error {
	for _, flag := range []struct {
		name    string
		isGiven bool
	}{
		{"expect", f.Expect != ""}, {"execute", f.Execute != nil}, {"exact", f.Exact},
		{"output-from", f.OutputFrom != ""}, {"errors-from", f.ErrorsFrom != ""},
		{"error-pattern", f.ErrorPattern != nil}, {"token-pattern", f.TokenPattern != nil}, {"stage-pattern", f.StagePattern != nil},
		{"agree", f.Agree != judge.Verdict}, {"stage", f.Stage != verdict.Check},
		{"skip", f.Skip != nil}, {"ungrouped", f.Ungrouped}, {"max-output", f.MaxOutput != 1},
	} {
		if flag.isGiven {
			return fmt.Errorf("--%s and the other flags for judging need --compiler", flag.name)
		}
	}
	return nil
}

// extension returns that of the files of expected output, or "".
func (f *judgeFlags) extension() string {
	if f.Expect == "" && f.Execute != nil {
		return "out"
	}
	return strings.TrimPrefix(f.Expect, ".")
}

func (f *judgeFlags) newJudge() (j *judge.Judge, err error) {
	j = &judge.Judge{
		Limits: judge.Limits{Time: f.Timeout, OutputMiB: int(f.MaxOutput)}, ErrorsFrom: f.ErrorsFrom, OutputFrom: f.OutputFrom,
		ErrorPattern: f.ErrorPattern, TokenPattern: f.TokenPattern, Agree: f.Agree, IsExact: f.Exact,
	}
	if j.Compiler, err = judge.NewCommand("--compiler", *f.Compiler); err != nil {
		return nil, err
	}
	if j.Execute, err = optionalCommand("--execute", f.Execute); err != nil {
		return nil, err
	}
	j.StagePatterns, err = f.stagePatterns()
	return j, err
}

// optionalCommand reads a command that need not be given. Its program must be there, unless a submission or a compiler makes it.
func optionalCommand(flag string, line *string) (*judge.Command, error) {
	if line == nil {
		return nil, nil
	}
	command, err := judge.NewCommand(flag, *line)
	if err != nil || command.IsLocal() {
		return command, err
	}
	return command, command.Check("")
}

func (f *judgeFlags) stagePatterns() (map[verdict.Stage]*regexp.Regexp, error) {
	patterns := map[verdict.Stage]*regexp.Regexp{}
	for _, text := range f.StagePattern {
		name, expression, _ := strings.Cut(text, "=")
		if verdict.Stage(name).Rank() < 0 || expression == "" {
			return nil, fmt.Errorf("--stage-pattern takes scan=, parse= or check= and a pattern, not %q", text)
		}
		pattern, err := regexp.Compile(expression)
		if err != nil {
			return nil, fmt.Errorf("--stage-pattern: %w", err)
		}
		patterns[verdict.Stage(name)] = pattern
	}
	return patterns, nil
}

// readCases reads the programs, less those to skip. It passes on each that cannot be read.
func (f *judgeFlags) readCases(c *console, paths iter.Seq2[string, error], loader files.Loader, failed func(path string, err error)) ([]*judge.Case, error) {
	reader := &judge.Reader{Loader: loader, Stage: f.Stage, Expect: f.extension()}
	var all []*judge.Case
	for one, err := range files.Each(paths, reader.Read) {
		switch {
		case err == nil:
			all = append(all, one)
		case one == nil:
			failed("", err)
		default:
			failed(one.Path, err)
		}
	}
	for _, note := range reader.Notes(all) {
		c.note(note)
	}
	kept, err := judge.Skip(all, f.Skip)
	if err == nil && len(kept) < len(all) {
		c.note(fmt.Sprintf("--skip leaves out %s", count(len(all)-len(kept), "program")))
	}
	return kept, err
}

// checkExpected refuses to go on in silence where no output would be compared.
func (f *judgeFlags) checkExpected(cases []*judge.Case) error {
	if f.extension() == "" || len(cases) == 0 || slices.ContainsFunc(cases, (*judge.Case).HasOutput) {
		return nil
	}
	return fmt.Errorf("no program has a file NAME.%s to compare with; 'pascalc test --update' records them from a compiler that you trust", f.extension())
}
