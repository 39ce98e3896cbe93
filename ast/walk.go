package ast

import (
	"fmt"
	"reflect"
)

// Inspect calls visit for node and, if that returns true, inspects each of the
// node's children in source order.
func Inspect(node Node, visit func(Node) bool) {
	var inspect func(string, Node)
	inspect = func(_ string, n Node) {
		if visit(n) {
			Children(n, inspect)
		}
	}
	inspect("", node)
}

// Children calls f for each child of a node, in source order. The role says
// what the child is to its parent, such as "then" or "index".
func Children(node Node, f func(role string, child Node)) {
	switch n := node.(type) {
	case *Program:
		one(f, "name", n.Name)
		all(f, "parameter", n.Params)
		one(f, "", n.Interface)
		for _, unit := range n.Uses {
			f("uses", unit)
			one(f, "in", n.UnitFiles[unit])
		}
		one(f, "", n.Block)
		one(f, "finalization", n.Finalization)
	case *Interface:
		all(f, "uses", n.Uses)
		all(f, "", n.Decls)
	case *Block:
		all(f, "", n.Decls)
		one(f, "body", n.Body)
	case *Section:
		all(f, "", n.Decls)
	case *LabelDecl:
		all(f, "label", n.Labels)
	case *ConstDecl:
		one(f, "name", n.Name)
		one(f, "type", n.Type)
		one(f, "value", n.Value)
		one(f, "", n.Hint)
	case *TypeDecl:
		one(f, "name", n.Name)
		one(f, "type", n.Type)
		one(f, "", n.Hint)
	case *Hint:
		one(f, "reason", n.Reason)
	case *VarDecl:
		all(f, "name", n.Names)
		one(f, "type", n.Type)
		one(f, "value", n.Value)
		one(f, "absolute", n.Absolute)
		one(f, "", n.Hint)
	case *Routine:
		one(f, "", n.Heading)
		one(f, "", n.Hint)
		one(f, "", n.Block)
	case *Heading:
		one(f, "object", n.Owner)
		one(f, "name", n.Name)
		all(f, "", n.Params)
		one(f, "result", n.Result)
	case *ParamGroup:
		if _, holdsName := n.Type.(*Heading); !holdsName {
			all(f, "name", n.Names)
		}
		one(f, "type", n.Type)
		one(f, "default", n.Default)

	case *StringType:
		one(f, "length", n.Length)
	case *EnumType:
		all(f, "", n.Values)
	case *EnumValue:
		one(f, "name", n.Name)
		one(f, "ordinal", n.Ordinal)
	case *SubrangeType:
		one(f, "low", n.Low)
		one(f, "high", n.High)
	case *SizeType:
		one(f, "count", n.Count)
	case *ArrayType:
		all(f, "index", n.Indexes)
		one(f, "element", n.Elem)
	case *IndexSpec:
		one(f, "low", n.Low)
		one(f, "high", n.High)
		one(f, "type", n.Type)
	case *RecordType:
		one(f, "", n.Fields)
	case *ObjectType:
		one(f, "parent", n.Parent)
		all(f, "", n.Parts)
	case *Members:
		all(f, "", n.Decls)
	case *FieldList:
		all(f, "", n.Fixed)
		one(f, "", n.Variant)
	case *VariantPart:
		one(f, "tag", n.Tag)
		one(f, "type", n.Type)
		all(f, "", n.Variants)
	case *Variant:
		all(f, "label", n.Labels)
		one(f, "", n.Fields)
	case *SetType:
		one(f, "element", n.Elem)
	case *FileType:
		one(f, "element", n.Elem)
	case *PointerType:
		one(f, "target", n.Target)

	case *Assign:
		one(f, "target", n.Target)
		one(f, "value", n.Value)
	case *CallStmt:
		one(f, "", n.X)
	case *Compound:
		all(f, "", n.List)
	case *If:
		one(f, "condition", n.Cond)
		one(f, "then", n.Then)
		one(f, "else", n.Else)
	case *While:
		one(f, "condition", n.Cond)
		one(f, "body", n.Body)
	case *Repeat:
		all(f, "", n.List)
		one(f, "condition", n.Cond)
	case *For:
		loopVariable(f, n.Var, n.Declares)
		one(f, "first", n.First)
		one(f, "last", n.Last)
		one(f, "body", n.Body)
	case *InlineVar:
		all(f, "name", n.Names)
		one(f, "type", n.Type)
		one(f, "value", n.Value)
	case *ForIn:
		loopVariable(f, n.Var, n.Declares)
		one(f, "values", n.Values)
		one(f, "body", n.Body)
	case *Case:
		one(f, "selector", n.Selector)
		all(f, "", n.Arms)
		one(f, "else", n.Else)
	case *CaseArm:
		all(f, "label", n.Labels)
		one(f, "body", n.Body)
	case *With:
		all(f, "record", n.Records)
		one(f, "body", n.Body)
	case *Asm:
		all(f, "word", n.Words)
	case *Goto:
		one(f, "label", n.Label)
	case *Labeled:
		one(f, "label", n.Label)
		one(f, "body", n.Body)

	case *Unary:
		one(f, "", n.X)
	case *Binary:
		one(f, "", n.X)
		one(f, "", n.Y)
	case *Paren:
		one(f, "", n.X)
	case *Index:
		one(f, "", n.X)
		all(f, "index", n.Indexes)
	case *Selector:
		one(f, "", n.X)
		one(f, "field", n.Field)
	case *Inherited:
		one(f, "name", n.Name)
	case *FarAddress:
		one(f, "segment", n.Segment)
		one(f, "offset", n.Offset)
	case *Deref:
		one(f, "", n.X)
	case *Call:
		one(f, "", n.Fun)
		all(f, "argument", n.Args)
	case *SetValue:
		all(f, "", n.Elems)
	case *Range:
		one(f, "low", n.Low)
		one(f, "high", n.High)
	case *Formatted:
		one(f, "", n.X)
		one(f, "width", n.Width)
		one(f, "decimals", n.Decimals)
	case *Aggregate:
		all(f, "", n.Elems)
	case *FieldValue:
		one(f, "field", n.Field)
		one(f, "value", n.Value)
	case *Ident, *Literal, *Empty, *Bad, Extent, nil:
	default:
		// A node from outside this package has no children that we know of.
		if t := reflect.TypeOf(n); t.Kind() == reflect.Pointer && t.Elem().PkgPath() == reflect.TypeFor[Bad]().PkgPath() {
			panic(fmt.Sprintf("ast: no children are listed for %T", n))
		}
	}
}

type child interface {
	Node
	comparable
}

func one[N child](f func(string, Node), role string, n N) {
	var absent N
	if n != absent {
		f(role, n)
	}
}

func all[N Node](f func(string, Node), role string, list []N) {
	for _, n := range list {
		f(role, n)
	}
}

// loopVariable visits the name after 'for' once: by itself, or as part of its declaration.
func loopVariable(f func(role string, child Node), name *Ident, declaration *InlineVar) {
	if declaration != nil {
		f("variable", declaration)
	} else {
		one(f, "variable", name)
	}
}
