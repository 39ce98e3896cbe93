package interp

import (
	"fmt"
	"strings"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// fault returns the diagnostic with which to stop a run, by a panic.
func (m *machine) fault(code diag.Code, at meaning.Node, format string, args ...any) *diag.Diagnostic {
	return &diag.Diagnostic{Code: code, Severity: diag.Error, Span: at.Span(), Message: fmt.Sprintf(format, args...)}
}

// quote returns a node as it was written.
func (m *machine) quote(n meaning.Node) string {
	file, span := m.Source.Locate(n.Span())
	return diag.Quote(file.Slice(span))
}

// show returns a simple value as a program would write it.
func show(v value, t *symtab.Type) string {
	if t.Kind == symtab.Real {
		return t.Format(symtab.Value{Real: v.real()})
	}
	return t.Format(symtab.Value{Int: v.n})
}

func showRange(low, high int64, t *symtab.Type) string {
	return show(ordinal(low), t) + ".." + show(ordinal(high), t)
}

func showBytes(n int64) string {
	if n%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB", n>>20)
	}
	return fmt.Sprintf("%d bytes", n)
}

func (m *machine) unsetFault(x meaning.Expr, v value) *diag.Diagnostic {
	if v.n == afterLoop {
		return m.fault(diag.FaultLoopVariable, x, "%s has no value, since its 'for' loop has run to its end", m.quote(x))
	}
	d := m.fault(diag.FaultUnset, x, "%s is read, but has no value", m.quote(x))
	if variable, ok := x.(*meaning.Variable); ok {
		d.WithRelated(variable.Symbol.Decl, "declared here")
	}
	return d
}

// step counts a call, a jump or a round of a loop, and reports whether the program may go on. One that never ends must take these for ever.
func (m *machine) step() (mayGoOn bool) {
	m.steps++
	return m.steps <= m.config.MaxSteps && !m.isCancelled.Load()
}

// stop says why a program may take no further step.
func (m *machine) stop(at meaning.Node) *diag.Diagnostic {
	if m.isCancelled.Load() {
		return m.interruption(at)
	}
	return m.fault(diag.FaultLimit, at, "the program has taken %d steps, which is the limit", m.config.MaxSteps).
		WithHelp("see whether each round or call here brings it nearer to its end; if so, raise the limit of steps")
}

func (m *machine) interruption(at meaning.Node) *diag.Diagnostic {
	return m.fault(diag.FaultInterrupt, at, "the program was stopped here")
}

// spend takes some cells of memory, or gives them back if they are negative.
func (m *machine) spend(at meaning.Node, cells int64) {
	m.afford(at, cells)
	m.cells += cells
}

// afford checks that there is room for some cells.
func (m *machine) afford(at meaning.Node, cells int64) {
	if cells > m.room() {
		panic(m.outOfMemory(at))
	}
}

func (m *machine) room() (cells int64) { return m.config.MaxMemory/cellBytes - m.cells }

func (m *machine) outOfMemory(at meaning.Node) *diag.Diagnostic {
	return m.fault(diag.FaultLimit, at, "there is no memory for this, since a program may have only %s", showBytes(m.config.MaxMemory)).
		WithHelp("each number or character takes %d bytes, so there is room for about %d", cellBytes, m.config.MaxMemory/cellBytes)
}

// withCalls adds to a fault the calls that have led to it, the latest first. A place that has made many of them is shown once.
func (m *machine) withCalls(d *diag.Diagnostic) *diag.Diagnostic {
	const mostShown = 10
	var latest []*frame // for each place
	counts := map[*site]int{}
	for f := m.current; f != nil && f.site != nil; f = f.caller {
		if counts[f.site]++; counts[f.site] == 1 {
			latest = append(latest, f)
		}
	}
	for i, f := range latest[:min(len(latest), mostShown)] {
		label := diag.Quote(f.routine.Routine.Name) + " was called here"
		if counts[f.site] > 1 {
			label += fmt.Sprintf(" %d times", counts[f.site])
		}
		if values := f.parameterValues(); values != nil {
			label += "; now " + strings.Join(values, ", ")
		}
		if i == mostShown-1 && len(latest) > mostShown {
			label += fmt.Sprintf("; %d more places led here", len(latest)-mostShown)
		}
		d.WithRelated(f.site.At, "%s", label)
	}
	return d
}

// parameterValues shows the first few parameters that hold numbers or the like.
func (f *frame) parameterValues() (values []string) {
	const mostShown = 6
	for i, parameter := range f.routine.Routine.Type.Params {
		v := f.slots[i]
		if variable, isReference := v.body().(*value); isReference {
			v = *variable
		}
		if isNumber(parameter.Type) && v.box != nil && len(values) < mostShown {
			values = append(values, parameter.Name+" = "+show(v, parameter.Type))
		}
	}
	return values
}
