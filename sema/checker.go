package sema

import (
	"fmt"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// checker walks a tree. It has what one walk needs for itself, and points to what
// all the routines of the file share.
type checker struct {
	*shared

	// Where the walk stands.
	table     symtab.Table
	block     *block
	object    *symtab.Type // whose type or method is being checked, or nil
	declaring declaring
	body      body

	diagnostics diag.List
	scratch
}

// declaring is the state of the declaration that is being checked.
type declaring struct {
	inInterface bool
	pointers    *[]pendingPointer // in a 'type' section, those whose targets must wait
	record      lexer.Name        // of the record type that is being defined
}

// body is the state of one routine's statements. It is empty before and after them.
type body struct {
	withs       []operand // the records whose fields are visible, the outermost first
	loops       []loop
	regionStart diag.Pos    // of the innermost statements that declare variables
	caseLabels  []caseLabel // memory that every 'case' reuses
}

// scratch saves a walk work or memory. Nothing else depends on what it holds.
type scratch struct {
	spareSymbols []symtab.Symbol               // allocated together, which is quicker than one by one
	texts        []string                      // of string constants that are not literals; see operand.bits
	stringTypes  map[int]*symtab.Type          // of string constants, by length
	setTypes     map[*symtab.Type]*symtab.Type // of set values, by their elements' type
	ancestors    map[inheritedName]*symtab.Type
	congruence   map[[2]*symtab.Type]bool
	comparing    int // how many signatures are being compared
}

// shared is what the routines of one file have in common.
type shared struct {
	*Info
	source       *diag.File
	rules        language.Rules
	names        *lexer.Names
	predeclaring bool // the file is a standard unit, or a prelude

	imports
	declared
	noticed
}

// declared is what declarations leave for later. Statements only read it.
type declared struct {
	otherFiles    []*ast.Ident            // in the heading, besides 'input' and 'output'
	forwards      map[*symtab.Symbol]bool // the routines that await their bodies
	methods       []*symtab.Symbol        // those that need a body
	strays        []strayBody
	plainPointers map[*symtab.Type]bool // the pointer types that have no arithmetic
}

// noticed is what the statements of one routine can leave for those of another.
// Besides this, they only mark the symbols that they use.
type noticed struct {
	labels  map[*symtab.Symbol]*label
	threats map[*symtab.Symbol]diag.Span // where an inner routine changes a variable

	// These keep one mistake from drawing a message in every routine.
	hasInput, hasOutput bool                           // the heading has the file, or its absence has been reported
	missing             map[lexer.Name]language.Report // about each undeclared name
	missingFields       map[missingField]language.Report
	misused             map[*symtab.Symbol]misuse // the names whose declarations seem to be what is wrong
	excused             map[*symtab.Symbol]bool   // the routines of which enough has been said
	suggestionBudget    int
}

func newChecker(file *ast.File, config Config) *checker {
	c := &checker{
		shared: newShared(file, config),
		scratch: scratch{
			stringTypes: map[int]*symtab.Type{},
			setTypes:    map[*symtab.Type]*symtab.Type{},
			ancestors:   map[inheritedName]*symtab.Type{},
			congruence:  map[[2]*symtab.Type]bool{},
		},
	}
	c.table.MakeRoom(c.names)
	return c
}

func newShared(file *ast.File, config Config) *shared {
	return &shared{
		Info: &Info{
			File:    file,
			symbols: make([]*symtab.Symbol, file.Idents),
			types:   make([]*symtab.Type, file.Operations),
			prelude: config.Prelude,
		},
		source:  file.Source,
		rules:   language.Rules(file.Rules().Features),
		names:   &file.Tables.Names,
		imports: imports{importer: config.Importer, copies: map[*symtab.Symbol]*symtab.Symbol{}},
		declared: declared{
			forwards:      map[*symtab.Symbol]bool{},
			plainPointers: map[*symtab.Type]bool{},
		},
		noticed: noticed{
			labels:        map[*symtab.Symbol]*label{},
			threats:       map[*symtab.Symbol]diag.Span{},
			missing:       map[lexer.Name]language.Report{},
			missingFields: map[missingField]language.Report{},
			misused:       map[*symtab.Symbol]misuse{},
			excused:       map[*symtab.Symbol]bool{},
		},
	}
}

func (s *shared) has(f feature.Feature) bool { return s.rules.Has(f) }

// isOn reports whether a compiler switch is on at a node.
func (s *shared) isOn(which lexer.Switch, at ast.Node) bool {
	return s.File.Switches.On(which, at.Span().Start)
}

// inDoubt reports whether the parser had to guess at a node.
func (s *shared) inDoubt(n ast.Node) bool {
	return s.File.Doubts.Spans != nil && s.File.Doubts.Touch(n.Span())
}

// text returns a node as it was written.
func (s *shared) text(n ast.Node) string { return s.source.Slice(n.Span()) }

// quote returns a node as a message shows it.
func (s *shared) quote(n ast.Node) string { return diag.Quote(s.text(n)) }

// errorf reports a node, unless the fault may be the parser's guess.
func (c *checker) errorf(code diag.Code, at ast.Node, format string, args ...any) language.Report {
	if c.inDoubt(at) {
		return c.rules.Unsaid()
	}
	return c.rules.Report(&c.diagnostics, code, at.Span(), format, args...)
}

// reject reports a node that needs a feature which the language lacks.
func (c *checker) reject(f feature.Feature, at ast.Node, what string) language.Report {
	if c.inDoubt(at) {
		return c.rules.Unsaid()
	}
	return c.rules.Reject(&c.diagnostics, f, at.Span(), what)
}

// warnOfMode warns of something that only the union of the modes lets pass:
// Free Pascal refuses it unless it is told to use another mode.
func (c *checker) warnOfMode(f feature.Feature, at ast.Node, format string, args ...any) language.Report {
	if !c.rules.IsUnion() || feature.FPC.Has(f) || c.rules.Course() != nil {
		return c.rules.Unsaid()
	}
	return c.errorf(diag.NotInDefaultMode, at, format+", which Free Pascal's default mode refuses", args...)
}

// unexpected is for the default of a switch that must know every kind of node.
// No input can get there, but a test of a new kind does.
func unexpected(n ast.Node) string { return fmt.Sprintf("sema: no rule for %T", n) }
