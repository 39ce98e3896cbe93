package sema_test

import (
	"fmt"
	"testing/fstest"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
	"pascalc/sema/project"
)

func Example_scan() {
	source := diag.NewFile("sum.pas", "sum := 715 div 2")
	tokens, _ := lexer.Scan(source, lexer.Subset)
	for _, token := range tokens[:len(tokens)-1] { // the last is EOF
		fmt.Println(source.Slice(token.Span), token.Kind.Class())
	}
	// Output:
	// sum id
	// := assignop
	// 715 num
	// div mulop
	// 2 num
}

func Example_parseAndWalk() {
	source := diag.NewFile("calls.pas", "begin writeln(sqrt(2)); readln end.")
	file, _ := parser.Parse(source, parser.Config{})
	ast.Inspect(file.Program, func(n ast.Node) bool {
		if call, ok := n.(*ast.Call); ok {
			fmt.Println(source.Slice(call.Fun.Span()), source.Position(call.Start))
		}
		return true
	})
	// Output:
	// writeln {1 7}
	// sqrt {1 15}
}

func Example_typeOfAnExpression() {
	source := diag.NewFile("half.pas", "var n: integer; x: real; begin x := n / 2 end.")
	file, _ := parser.Parse(source, parser.Config{})
	info, _ := sema.Check(file)
	quotient := file.Program.Block.Body.List[0].(*ast.Assign).Value.(*ast.Binary)
	fmt.Println(info.TypeOf(quotient))
	fmt.Println(info.SymbolOf(quotient.X.(*ast.Ident)))
	// Output:
	// real
	// var n: integer
}

func Example_checkAndRender() {
	source := diag.NewFile("zero.pas", "var n: integer;\nbegin\n  n := 0;\n  writeln(1 div n)\nend.")
	file, problems := parser.Parse(source, parser.Config{Dialect: lexer.Common, Referee: sema.Referee})
	info, more := sema.Check(file)
	problems = append(append(problems, more...), flow.Check(info)...)
	problems.Sort()
	for _, d := range problems {
		fmt.Print(diag.Renderer{}.Text(source, d))
	}
	// Output:
	// zero.pas:4:17: warning: this divides by zero [fault-division]
	//   4 |   writeln(1 div n)
	//     |                 ^
	//   3 |   n := 0;
	//     |   ------ the value comes from here
}

func Example_checkWithUnits() {
	fsys := fstest.MapFS{
		"main.pas":   {Data: []byte("uses shapes; begin writeln(area('wide')) end.")},
		"shapes.pas": {Data: []byte("unit shapes; interface\nfunction area(r: real): real;\nimplementation {$I area} end.")},
		"area.inc":   {Data: []byte("function area(r: real): real; begin area := pi * r * r end;")},
	}
	result, err := project.Check(fsys, "main.pas", project.Config{})
	if err != nil {
		panic(err)
	}
	for _, r := range append(result.Units(), result) {
		for _, d := range r.Diagnostics {
			fmt.Print(diag.Renderer{}.Text(r.File.Source, d))
		}
	}
	// Output:
	// main.pas:1:33: error: the parameter 'r' of 'area' needs a real, but this is a string [argument-mismatch]
	//   1 | uses shapes; begin writeln(area('wide')) end.
	//     |                                 ^~~~~~
	//     in shapes.pas:2:15
	//   2 | function area(r: real): real;
	//     |               - declared here
	//     = help: use 'val' to read a number from a string
}

func Example_courseLanguage() {
	course, err := lexer.NewCourse(lexer.Changes{
		Name: "CS 445 Pascal", Add: []lexer.Feature{lexer.IntegerConditions}, Remove: []lexer.Feature{lexer.Functions},
	})
	if err != nil {
		panic(err)
	}
	fsys := fstest.MapFS{"p.pas": {Data: []byte("program p(output); function f: integer; begin f := 1 end; begin if f then write(1) end.")}}
	result, _ := project.Check(fsys, "p.pas", project.Config{Dialect: lexer.Subset, Course: course})
	for _, d := range result.Diagnostics {
		fmt.Println(d.Message)
	}
	// Output:
	// a function is not part of CS 445 Pascal
}
