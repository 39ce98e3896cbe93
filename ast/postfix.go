package ast

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// Postfix writes the expressions of each statement with every operator after
// its operands: 9-5+2 becomes "9 5 - 2 +". Each line begins with a line number,
// unless the file is just one expression.
func (p Printer) Postfix(w io.Writer) error {
	out := postfixWriter{bufio.NewWriter(w), p.File.Source}
	var visit func(Node) bool
	visit = func(n Node) bool {
		switch s := n.(type) {
		case *Assign:
			out.line(s, phrase{"", s.Target}, phrase{s.Op.String(), s.Value})
		case *CallStmt:
			out.line(s, phrase{"call", s.X})
		case *If:
			out.line(s, phrase{"if", s.Cond})
		case *While:
			out.line(s, phrase{"while", s.Cond})
		case *Repeat:
			for _, inner := range s.List {
				Inspect(inner, visit)
			}
			out.line(s.Cond, phrase{"until", s.Cond})
			return false
		case *For:
			out.line(s, phrase{"for", s.Var}, phrase{":=", s.First}, phrase{p.detail(s), s.Last})
		case *ForIn:
			out.line(s, phrase{"for", s.Var}, phrase{"in", s.Values})
		case *InlineVar:
			if s.Value != nil {
				out.line(s, phrase{"var", s.Names[0]}, phrase{":=", s.Value})
			}
		case *Case:
			out.line(s, phrase{"case", s.Selector})
		case *With:
			for _, record := range s.Records {
				out.line(record, phrase{"with", record})
			}
		case Expr, *Section:
			return false
		}
		return true
	}
	if x, ok := p.File.Fragment.(Expr); ok {
		var words strings.Builder
		alone := postfixWriter{bufio.NewWriter(&words), p.File.Source}
		alone.expr(x)
		alone.Flush()
		fmt.Fprintln(out, strings.TrimSpace(words.String()))
	}
	Inspect(p.File.Root(), visit)
	return out.Flush()
}

type postfixWriter struct {
	*bufio.Writer
	source *diag.File
}

// phrase is an expression and the word before it.
type phrase struct {
	word string
	x    Expr
}

func (w postfixWriter) line(at Node, phrases ...phrase) {
	fmt.Fprintf(w, "%d:", w.source.Place(at.Span().Start).Line)
	for _, phrase := range phrases {
		w.word(phrase.word)
		w.expr(phrase.x)
	}
	w.WriteByte('\n')
}

func (w postfixWriter) word(text string) {
	if text != "" {
		w.WriteString(" " + diag.Visible(text))
	}
}

// operation writes operands and then their operator.
func (w postfixWriter) operation(operator string, operands ...Expr) {
	for _, x := range operands {
		w.expr(x)
	}
	w.word(operator)
}

func (w postfixWriter) expr(x Expr) {
	switch x := x.(type) {
	case *Ident, *Literal:
		w.word(w.source.Slice(x.Span()))
	case *Paren:
		w.expr(x.X)
	case *Binary:
		w.operation(x.Op.String(), x.X, x.Y)
	case *Unary:
		switch x.Op {
		case lexer.Minus:
			w.operation("neg", x.X)
		case lexer.Plus:
			w.operation("pos", x.X)
		default:
			w.operation(x.Op.String(), x.X)
		}
	case *Index:
		w.expr(x.X)
		for _, index := range x.Indexes {
			w.operation("[]", index)
		}
	case *Selector:
		w.operation("."+w.source.Slice(x.Field.Span()), x.X)
	case *Inherited:
		w.word(strings.Join(strings.Fields(w.source.Slice(x.Span())), "-"))
	case *FarAddress:
		w.operation(":", x.Segment, x.Offset)
	case *Deref:
		w.operation("^", x.X)
	case *Call:
		w.operation("", x.Args...)
		w.expr(x.Fun)
		fmt.Fprintf(w, "(%d)", len(x.Args))
	case *SetValue:
		w.operation(fmt.Sprintf("set(%d)", len(x.Elems)), x.Elems...)
	case *Range:
		w.operation("..", x.Low, x.High)
	case *Formatted:
		if w.operation(":", x.X, x.Width); x.Decimals != nil {
			w.operation(":", x.Decimals)
		}
	case *Bad, *Aggregate, *FieldValue:
		w.word("?")
	default:
		panic(fmt.Sprintf("ast: no postfix form for %T", x))
	}
}
