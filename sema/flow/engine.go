package flow

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// engine solves the dataflow of one routine. A state is a value for each
// variable that is followed, and a variable's place in it is its slot.
type engine struct {
	variables []*symtab.Symbol // by slot
	slots     []int32          // by Symbol.Index plus one, so that the result comes first
	entries   []value          // the state on entry to each block, one after another
	now       []value          // the state at the step being followed
	spare     []value

	current *block
	lowest  int // the first block that may be waiting
	work    int
	// readUnset is a variable that the present statement has read before it was
	// set. Storing to it, as "s := s + 1" does, leaves it as good as unset.
	readUnset *symtab.Symbol
}

// facts is what following a block has shown.
type facts struct {
	reached, waiting bool
	// findings are those of the last time. Its state then covered every path.
	findings []finding
	// changes has a bit for each variable that it changes, and tests one for
	// each that its condition reads.
	changes, tests mask
	later          value // what the variable of the 'for' loop that it ends holds after the first round
	repeats        bool  // the condition of the 'repeat' that it ends can be false
}

// finding is a warning, and the variable that it is about if one is enough for each.
type finding struct {
	*diag.Diagnostic
	about *symtab.Symbol
}

// mask is a set of the variables that are followed. Slots share bits, so it may
// hold more than was put in.
type mask uint64

// outsideWorld stands in a mask for the result of a call.
const outsideWorld mask = 1 << 62

func bit(slot int) mask { return 1 << (slot % 62) }

// Past these budgets, counted in values, a routine is left alone.
const mostValues, leastWork, workPerBlock = 2 << 20, 20 << 20, 64

// solve follows the graph until no state changes. It returns false if it gave up.
func (a *analyser) solve() bool {
	a.chooseVariables()
	width := len(a.variables)
	if width*len(a.blocks) > mostValues {
		return false
	}
	a.entries = slices.Grow(a.entries[:0], width*len(a.blocks))[:width*len(a.blocks)]
	a.work = 0
	a.start()
	for i := 0; i < len(a.blocks); i = min(i+1, a.lowest) {
		a.lowest = len(a.blocks)
		if a.work++; a.blocks[i].waiting {
			a.now = append(a.now[:0], a.entries[i*width:(i+1)*width]...)
			a.follow(&a.blocks[i])
		}
		if a.work > leastWork+workPerBlock*(len(a.blocks)+len(a.steps)) {
			return false
		}
	}
	return true
}

func (a *analyser) chooseVariables() {
	a.variables, a.slots = a.variables[:0], a.slots[:0]
	choose := func(symbol *symtab.Symbol, follow bool) {
		slot := int32(-1)
		if follow && !symbol.Is(symtab.Aliased|symtab.TypedConstant|symtab.Exported) {
			slot = int32(len(a.variables))
			a.variables = append(a.variables, symbol)
		}
		a.slots = append(a.slots, slot)
	}
	choose(a.scope.Result, a.scope.Result != nil)
	for _, symbol := range a.scope.Symbols {
		choose(symbol, symbol.IsVariable() && symbol.Uses > 0 && symbol.Mode != ast.ByVar)
	}
}

// isByReference reports whether a parameter stands for its argument, and may change it.
func isByReference(parameter *symtab.Symbol) bool {
	return parameter.Mode == ast.ByVar || parameter.Mode == ast.ByOut
}

// slotOf returns the slot of a symbol, or -1 if it is not followed.
func (a *analyser) slotOf(symbol *symtab.Symbol) int {
	if symbol == nil || symbol.Scope != a.scope {
		return -1
	}
	return int(a.slots[symbol.Index+1])
}

// start gives a state to the first block, and to any that another routine jumps to.
func (a *analyser) start() {
	a.now = a.now[:0]
	for _, symbol := range a.variables {
		a.now = append(a.now, a.initial(symbol))
	}
	a.flowInto(0)
	for label, t := range a.labels {
		if label.Is(symtab.UsedOutside) {
			for i := range a.now {
				a.now[i] = something()
			}
			a.flowTo(t)
		}
	}
}

func (a *analyser) initial(symbol *symtab.Symbol) value {
	t := symbol.Type
	switch {
	case a.resumed:
		return something()
	case t.Kind == symtab.File && symbol.Kind == symtab.Variable:
		return ofKind(closed).from(symbol.Decl)
	case symbol.Kind == symtab.Result && !a.has(feature.ZeroedVariables):
	case symbol.Mode == ast.ByOut && isSimple(t):
	case symbol.Kind == symtab.Parameter || symbol.Is(symtab.Initialised) || a.startsEmpty(t):
		return something()
	case !a.rules.StartsAtZero(a.scope.Owner == nil):
	case t.IsOrdinal():
		return ordinal(0).from(symbol.Decl)
	case t.Kind == symtab.Real:
		return realValue(0).from(symbol.Decl)
	case t.Kind == symtab.Pointer:
		return ofKind(null).from(symbol.Decl)
	default:
		return something()
	}
	return value{state: unset}
}

func (a *analyser) flowTo(t target) { a.flowInto(int(a.targets[t].block)) }

// flowInto joins the present state into a block's, and has the block followed if that changes.
func (a *analyser) flowInto(i int) {
	b, entry := &a.blocks[i], a.entries[i*len(a.now):(i+1)*len(a.now)]
	a.work += len(entry) + 1
	changed := !b.reached
	if changed {
		copy(entry, a.now)
	} else {
		for slot := range entry {
			changed = entry[slot].join(&a.now[slot]) || changed
		}
	}
	if changed {
		b.reached, b.waiting, a.lowest = true, true, min(a.lowest, i)
	}
}

// warn records a finding in the current block. There will be one for each variable that it is about.
func (a *analyser) warn(code diag.Code, at ast.Node, about *symtab.Symbol, format string, args ...any) language.Report {
	found := a.current.findings
	isRepeat := about != nil && len(found) > 0 && found[len(found)-1].about == about
	if isRepeat || len(found) >= diag.MaxDiagnostics {
		return a.rules.Unsaid()
	}
	d := a.rules.Report(new(diag.List), code, at.Span(), format, args...)
	a.current.findings = append(found, finding{d.Diagnostic, about})
	a.work += workPerBlock / 4
	return d
}

// collectFindings keeps the first finding about each variable, and all the others.
func (a *analyser) collectFindings() {
	var seen map[*symtab.Symbol]bool
	for i := range a.blocks {
		for _, f := range a.blocks[i].findings {
			isRepeat := f.about != nil && seen[f.about]
			if isRepeat || a.warnings.Full() {
				continue
			}
			if seen == nil {
				seen = map[*symtab.Symbol]bool{}
			}
			seen[f.about] = true
			a.warnings = append(a.warnings, f.Diagnostic)
		}
	}
}

// startsEmpty reports whether a variable of the type needs no first value.
func (a *analyser) startsEmpty(t *symtab.Type) bool {
	switch {
	case t.Form == symtab.Dynamic, t.HasFile, t.Kind == symtab.Variant, t.Kind == symtab.Invalid:
		return true
	case t.Kind == symtab.String:
		return a.has(feature.EmptyStringVariables) || a.isOn(lexer.LongStrings, a.scope.Block.Body)
	}
	return t.Kind == symtab.Record && t.Fields.Symbols == nil
}

// isSimple reports whether a type is that of a number, a character, a Boolean or an enumerated value.
func isSimple(t *symtab.Type) bool { return t.IsOrdinal() || t.IsNumeric() }
