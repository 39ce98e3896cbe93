package judge

import (
	"context"
	"fmt"
	"strings"

	"pascalc/internal/tool/files"
)

// product is the output that is compared or recorded: the compiler's own, or that of the program that it made.
type product struct {
	text    string
	maker   string // for a message
	run     run    // of the maker
	failure string // why there is no text, or ""
}

func (j *Judge) obtainOutput(ctx context.Context, c *Case, bench workbench, compiled run, file watched) product {
	p := product{maker: "the compiler", run: compiled}
	if j.Execute != nil && c.IsRight() {
		executed, err := j.Execute.run(ctx, launch{Limits: j.Limits, folder: j.Folder, names: bench.names, input: c.input, isSplit: true})
		if err != nil {
			p.failure = "it made nothing that can be run"
			return p
		}
		// Its status does not count, since compiled code often ends with whatever a register holds.
		p.maker, p.run = "the compiled program", executed
		p.run.output = bench.unmask(executed.output, c)
		if executed.mishap != "" {
			p.failure = "the compiled program" + strings.TrimPrefix(executed.mishap, "it")
			return p
		}
	}
	p.text = p.run.result
	if j.OutputFrom != "" {
		text, err := file.read(j.Limits)
		p.text = bench.unmask(text, c)
		if err != nil {
			p.failure = bench.unmask(err.Error(), c)
		}
	}
	return p
}

// judgeOutput compares a product with what the program should print, or records it as that.
func (j *Judge) judgeOutput(o *Outcome, p product) error {
	switch {
	case p.failure != "":
		o.Reason, o.cause = p.failure, cause{misprinted, o.text.generalise(p.failure)}
		o.Failure = showRule(o.Case) + showProgram(o.Case) + showInput(o.Case) + printed(p.maker, p.run)
	case j.Record != "":
		return j.record(o, p.text)
	default:
		d, differs := firstDifference(*o.output, p.text, j.IsExact)
		if !differs {
			return nil
		}
		o.Reason, o.cause = d.String(), cause{misprinted, d.kind()}
		o.Failure = showRule(o.Case) + showProgram(o.Case) + showInput(o.Case) + d.show(*o.output, p.text)
		if aside := strings.TrimPrefix(p.run.output, p.run.result); aside != "" {
			o.Failure += fmt.Sprintf("  on standard error %s printed:\n%s", p.maker, excerpt(aside))
		}
	}
	return nil
}

func (j *Judge) record(o *Outcome, text string) error {
	path := o.beside(j.Record)
	if !o.HasOutput() {
		o.Recorded = path
		return files.Create(path, text)
	}
	if _, differs := firstDifference(*o.output, text, j.IsExact); !differs {
		return nil
	}
	o.Recorded = path
	return files.Replace(path, text)
}

func withLineEnd(text string) string {
	if text == "" || strings.HasSuffix(text, "\n") {
		return text
	}
	return text + "\n"
}
