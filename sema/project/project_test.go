package project_test

import (
	"fmt"
	"io/fs"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/sema/project"
)

// tree makes a file system from lines of the form "name: text".
func tree(text string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for line := range strings.Lines(strings.TrimSpace(text)) {
		name, content, _ := strings.Cut(strings.TrimSpace(line), ": ")
		fsys[name] = &fstest.MapFile{Data: []byte(content)}
	}
	return fsys
}

// summary lists the file and code of each diagnostic of a result and its units.
func summary(r *project.Result) string {
	var found []string
	for _, r := range append([]*project.Result{r}, r.Units()...) {
		for _, d := range r.Diagnostics {
			file, _ := r.File.Source.Locate(d.Span)
			found = append(found, file.Name+" "+string(d.Code))
		}
	}
	return strings.Join(found, ", ")
}

func TestProjects(t *testing.T) {
	const empty = "implementation end."
	tests := []struct{ name, files, want string }{
		{"the last unit wins a name, and a qualified name reaches the other", `
			m.pas: uses a, b; begin x := 'text'; a.x := 1 end.
			a.pas: unit a; interface var x: integer; ` + empty + `
			b.pas: unit b; interface var x: string; ` + empty, ""},
		{"the implementation's units win over the interface's", `
			m.pas: unit m; interface uses a; const k = x + 1; implementation uses b; begin write(x + 'text') end.
			a.pas: unit a; interface const x = 1; ` + empty + `
			b.pas: unit b; interface const x = 'more'; ` + empty, ""},
		{"a unit's units are not passed on", `
			m.pas: uses a; begin write(x) end.
			a.pas: unit a; interface uses b; ` + empty + `
			b.pas: unit b; interface const x = 1; ` + empty, "m.pas undeclared-name"},
		{"dotted names, 'in', and the case and length of DOS", `
			m.pas: uses my.Lib, other in 'SUB\o.pas', LongUnitName; var v: my.lib.t; begin v := my.lib.k + n + l; write(v) end.
			my.lib.pp: unit my.lib; interface type t = byte; const k = 1; ` + empty + `
			sub/O.PAS: unit other; interface const n = 2; ` + empty + `
			LONGUNIT.PAS: unit longunitname; interface const l = 3; ` + empty, ""},
		{"the search path", `
			m.pas: uses far; begin write(k) end.
			lib/far.pas: unit far; interface {$I k} ` + empty + `
			lib/K.INC: const k = 1;`, ""},
		{"a program is passed over for the standard unit", `
			m.pas: uses math; begin write(max(1, 2)) end.
			math.pas: program exercise; begin end.`, ""},
		{"a heading with no body, and a body that differs", `
			m.pas: unit m; interface procedure p; procedure q(n: byte); implementation procedure q(k: byte); begin end; end.`,
			"m.pas missing-body, m.pas forward-mismatch"},
		{"implementations may use each other", `
			m.pas: unit m; interface procedure p; implementation uses a; procedure p; begin q end; end.
			a.pas: unit a; interface procedure q; implementation uses m; procedure q; begin p end; end.`, ""},
		{"interfaces may not", `
			m.pas: uses b; begin end.
			a.pas: unit a; interface uses b; var x: tb; ` + empty + `
			b.pas: unit b; interface uses a; type tb = byte; ` + empty, "a.pas unit-cycle"},
		{"a broken unit causes no error in its user", `
			m.pas: uses a; begin x := y; p(1) end.
			a.pas: unit a; interface var x: byte; y integer integer; procedure p(n: byte); implementation procedure p(n: byte); begin end; end.`,
			"a.pas missing-token"},
		{"a warning may name another unit's parameter", `
			m.pas: uses a; begin p(300) end.
			a.pas: unit a; interface procedure p(n: byte); implementation procedure p(n: byte); begin end; end.`,
			"m.pas fault-range"},
		{"a unit beyond scope is unknown", `
			m.pas: uses a; begin x.free end.
			a.pas: unit a; interface type c = class end; var x: c; ` + empty, "m.pas unknown-unit"},
		{"an unknown unit explains only what comes after it", `
			m.pas: unit m; interface var v: t; implementation uses gone; begin x := 1; system.y := 2; v := 1 + true end.`,
			"m.pas undeclared-name, m.pas unknown-unit, m.pas undeclared-name, m.pas operand-mismatch"},
		{"an unknown unit may replace a routine of an earlier one", `
			m.pas: uses crt, gone; begin window(1); clrscr end.`, "m.pas unknown-unit"},
		{"what is exported is used and set elsewhere", `
			m.pas: unit m; interface var n: integer; const k = 1; implementation var own: byte; begin write(1 div n) end.`, "m.pas unused-variable"},
		{"finalization follows anything", `
			m.pas: unit m; interface implementation var f: text; initialization assign(f, 'f'); rewrite(f); finalization close(f) end.`, ""},
		{"a copy of a unit stands in for the original", `
			m.pas: unit a; interface type t = record end; implementation uses b; var v: t; begin p(v) end.
			a.pas: unit a; interface type t = record end; ` + empty + `
			b.pas: unit b; interface uses a; procedure p(var v: t); implementation procedure p(var v: t); begin end; end.`, "m.pas unit-name"},
		{"includes stand between any tokens, and defines flow through", `
			m.pas: {$define a} begin write(1 + {$include 'two.inc'}) {$ifndef b} wrong {$endif} end.
			two.inc: {$ifdef a} {$I sub\three} {$endif} {$define b} // to the end
			sub/three.inc: 3`, ""},
		{"a mistake stands in its include file", `
			m.pas: begin {$I a.inc} {$I+} end.
			a.inc: x := 1`, "a.inc undeclared-name"},
		{"a missing include file hides the names that it may have", `
			m.pas: {$I gone.inc} begin x := 1 end.`, "m.pas missing-include"},
		{"an inactive include is not sought", `
			m.pas: {$ifdef never} {$I gone.inc} {$endif} {$ifndef given} wrong {$endif} begin end.`, ""},
		{"a cycle of includes", `
			m.pas: begin {$I a} end.
			a.inc: {$I b} {$I b}
			b.inc: {$I a} {$I a}`, "b.inc runaway-include"},
		{"a guarded file may include itself", `
			m.pas: begin {$I a} end.
			a.inc: {$ifndef once} {$define once} {$I a} {$endif}`, ""},
		{"nothing above the root is read", `
			m.pas: begin {$I ../../a.inc} end.
			a.inc: writeln`, "m.pas missing-include"},
	}
	for _, test := range tests {
		result, err := project.Check(tree(test.files), "m.pas", project.Config{Path: []string{"lib"}, Defines: []string{"Given"}})
		if err != nil {
			t.Fatal(err)
		}
		if got := summary(result); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestIncludesThatDouble(t *testing.T) {
	files := "m.pas: begin {$I f0} end.\nf30.inc: writeln;\n"
	for i := range 30 {
		files += fmt.Sprintf("f%d.inc: {$I f%d} {$I f%[2]d}\n", i, i+1)
	}
	result, err := project.Check(tree(files), "m.pas", project.Config{})
	if err != nil || len(result.Diagnostics) != 1 || result.Diagnostics[0].Code != diag.RunawayInclude {
		t.Errorf("got %q, %v", summary(result), err)
	}
}

// countingFS counts how often one file is opened for reading.
type countingFS struct {
	fstest.MapFS
	opened *atomic.Int32
}

func (c countingFS) Open(name string) (fs.File, error) {
	if name == "u0.pas" {
		c.opened.Add(1)
	}
	return c.MapFS.Open(name)
}

func TestManyChecksShareTheirUnits(t *testing.T) {
	const units = 300
	files := "u0.pas: unit u0; interface type r = record f: byte end; var v0: r; implementation uses u9; begin v9.f := 'a' end.\n"
	for i := 1; i < units; i++ {
		files += fmt.Sprintf("u%d.pas: unit u%[1]d; interface uses u0, u%d; var v%[1]d: r; implementation begin v%[1]d := v%[2]d end.\n", i, i-1)
		files += fmt.Sprintf("p%d.pas: uses u%[1]d; begin v%[1]d.f := 1 end.\n", i)
	}
	fsys := countingFS{tree(strings.Replace(files, "u0, u0", "u0", 1)), new(atomic.Int32)}
	p, got := project.New(fsys, project.Config{}), make([]string, units)
	var checks sync.WaitGroup
	for i := 1; i < units; i++ {
		checks.Go(func() {
			if result, err := p.Check(fmt.Sprintf("p%d.pas", i)); err == nil {
				got[i] = summary(result)
			}
		})
	}
	checks.Wait()
	for _, found := range got[1:] {
		if diff := cmp.Diff("u0.pas assignment-mismatch", found); diff != "" {
			t.Fatal(diff)
		}
	}
	if n := fsys.opened.Load(); n != 1 {
		t.Errorf("the shared unit is read %d times", n)
	}
}

func FuzzProject(f *testing.F) {
	f.Add("uses a; begin {$I b} end.", "unit a; interface uses b; procedure p; implementation {$I b.pas} end.", "p; x := 1")
	f.Add("unit m; interface uses a; implementation end.", "unit a; interface {$I b} implementation uses m, b; begin end.", "var x: byte;")
	f.Add("uses a; begin p end.", "unit a; interface procedure p; implementation procedure p; begin                 end; end.", "p; q")
	f.Fuzz(func(t *testing.T, m, a, b string) {
		if len(m+a+b) > 1000 { // many short runs find more than a few long ones
			return
		}
		fsys := fstest.MapFS{"m.pas": {Data: []byte(m)}, "a.pas": {Data: []byte(a)}, "b.pas": {Data: []byte(b)}}
		result, err := project.Check(fsys, "m.pas", project.Config{})
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range append(result.Units(), result) {
			for _, d := range r.Diagnostics {
				if name, _, _ := strings.Cut(diag.Renderer{}.Text(r.File.Source, d), ":"); fsys[name] == nil {
					t.Fatalf("%s stands in %q", d.Code, name)
				}
			}
		}

		// A project that hears of an edit must say what a new one does.
		kept := project.New(fsys, project.Config{})
		kept.Check("m.pas")
		fsys["a.pas"].Data = []byte(a[:len(a)*3/4] + b + a[len(a)*3/4:])
		kept.Changed("a.pas")
		codes := func(r *project.Result, _ error) (all string) {
			for _, r := range append(r.Units(), r) {
				all += r.Path + ": " + testkit.Codes(r.Diagnostics) + "\n"
			}
			return all
		}
		if got, want := codes(kept.Check("m.pas")), codes(project.Check(fsys, "m.pas", project.Config{})); got != want {
			t.Fatalf("after an edit:\n%safresh:\n%s", got, want)
		}
	})
}
