package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/symtab"
)

// Problems of headings, declarations and labels.
var (
	ProgramParameterTwice = Paired{
		code: diag.DuplicateName, says: "{it} is in the program's heading twice",
		there: "first here",
	}
	SharedInitialValue = Plain{
		code: diag.BadInitialValue, says: "an initial value can belong to only one variable",
		help: "declare the variables one by one",
	}
	AbsoluteOnHeap = Plain{
		code: diag.NotConstant, says: "'absolute' needs a fixed address, and that of {it} is not known before the program runs",
		help: "use a pointer",
	}
	LabelInInterface = Plain{
		code: diag.BadLabel, says: "a label cannot be declared in the interface",
		help: "declare it after 'implementation'",
	}
	OuterLabel = Named{
		code: diag.BadLabel, says: "the label {it} belongs to an outer block",
		there: "declared here",
		help:  "declare it in the block whose statement it marks",
	}
	LabelPlacedTwice = Paired{
		code: diag.BadLabel, says: "the label {it} already marks a statement",
		there: "first here",
	}
	JumpIntoStatement = Paired{
		code: diag.InvalidGoto, says: "a 'goto' cannot jump into a statement from outside it",
		there: "the label is in here",
		help:  "move the label out to a list of statements that holds the 'goto'",
	}
)

// UndeclaredProgramParameter is a name in the program's heading that is no variable.
type UndeclaredProgramParameter struct{ Name *ast.Ident }

func (p UndeclaredProgramParameter) word(r *Reporter) {
	d := r.errorf(diag.ProgramParameter, p.Name, "the program parameter %s is not declared as a variable", r.quote(p.Name)).
		WithHelp("declare it under 'var', or remove it from the heading")
	for _, standard := range [...]string{"input", "output"} {
		if _, ok := diag.Misspelling(r.names.Text(p.Name.Name), standard); ok {
			didYouMean(d, p.Name, standard)
			r.hasExcusedInput, r.hasExcusedOutput = true, true
		}
	}
}

// ProgramNameReused is a global name that the program has too. Some modes excuse that.
type ProgramNameReused struct {
	Symbol    *symtab.Symbol
	IsExcused bool
}

func (p ProgramNameReused) word(r *Reporter) {
	const format = "%s is already the name of the %s"
	var d language.Report
	if at, name := ast.Extent(p.Symbol.Decl), diag.Quote(p.Symbol.Name); p.IsExcused {
		d = r.warnOfMode(feature.ProgramNameReuse, at, format, name, r.fileKind())
	} else {
		d = r.errorf(diag.DuplicateName, at, format, name, r.fileKind())
	}
	d.WithRelated(r.File.Program.Name.Span(), "named here").WithHelp("give the %s another name", r.fileKind())
}

// fileKind returns "program" or "unit".
func (r *Reporter) fileKind() string {
	if r.File.Program.Interface != nil {
		return "unit"
	}
	return "program"
}

// UnlistedFile is a use of 'input' or 'output' by a program whose heading does not name it. It is said once.
type UnlistedFile struct {
	At       ast.Node
	IsOutput bool
}

func (p UnlistedFile) word(r *Reporter) {
	isExcused, name := &r.hasExcusedInput, "input"
	if p.IsOutput {
		isExcused, name = &r.hasExcusedOutput, "output"
	}
	if *isExcused || r.File.Doubts.Names[r.names.Lookup(name)] {
		return
	}
	*isExcused = true
	program := r.File.Program
	fix := diag.Insert(program.Name.End, r.rules.Code("(%s)", name))
	if last := len(program.Params) - 1; last >= 0 && p.IsOutput {
		fix = diag.Insert(program.Params[last].End, r.rules.Code(", output"))
	} else if last >= 0 {
		fix = diag.Insert(program.Params[0].Start, r.rules.Code("input, "))
	}
	r.errorf(diag.MissingStandardFile, p.At, "%s needs '%s' in the program's heading", r.quote(p.At), name).
		WithRelated(program.Name.Span(), "the heading is here").WithHelp("add '%s' to the heading", name).WithFix(fix)
}

// NotConstant is an expression that must be constant, and is not.
type NotConstant struct {
	At    ast.Node
	Value operand.Info
}

func (p NotConstant) word(r *Reporter) {
	d := r.errorf(diag.NotConstant, p.At, "%s is not a constant", r.quote(p.At)).
		WithLabel("this must be known before the program runs")
	if p.Value.Is(operand.Entire) && p.Value.Symbol.Is(symtab.TypedConstant) {
		d.WithRelated(p.Value.Symbol.Decl, "declared here").WithHelp("a constant with a type counts as a variable; remove its type")
	} else if p.Value.Is(operand.Entire) {
		d.WithRelated(p.Value.Symbol.Decl, "declared here as %s", describeKind(p.Value.Symbol)).
			Needing(feature.Constants).WithHelp("write a value, or a name that is defined under 'const'")
	}
}

// UndeclaredLabel is a label that no block declares. It is said once.
type UndeclaredLabel struct{ Name *ast.Ident }

func (p UndeclaredLabel) word(r *Reporter) {
	if !r.isMissing(p.Name) {
		r.missing[p.Name.Name] = r.errorf(diag.BadLabel, p.Name, "the label %s is not declared", r.quote(p.Name)).
			WithHelp("add 'label %s;' to the declarations", r.text(p.Name))
	}
}

// UnplacedLabel is a label that marks no statement, with the jumps that lead to it.
type UnplacedLabel struct {
	Symbol *symtab.Symbol
	Gotos  []diag.Span
}

func (p UnplacedLabel) word(r *Reporter) {
	d := r.errorf(diag.BadLabel, ast.Extent(p.Symbol.Decl), "the label %s marks no statement", diag.Quote(p.Symbol.Name)).
		WithHelp("write '%s:' before a statement of this block", p.Symbol.Name)
	if p.Gotos != nil {
		d.WithRelated(p.Gotos[0], "needed here")
	}
}
