package interp

import (
	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// file is a file variable (6.4.3.5). All but 'input' and 'output' lie in memory.
type file struct {
	t     *symtab.Type
	mode  mode
	items []value
	next  int   // the item that is to be read
	cells int64 // that the items take

	buffer value
	// isLoaded is true if the buffer has been given the next item. That waits until the program
	// looks, so that it does not ask a person for a line before it has printed its question.
	isLoaded   bool
	references int  // to the buffer
	isInLine   bool // text has been written since the last line end
	console    *console
}

type mode uint8

const (
	undefined mode = iota
	inspection
	generation
)

// lineEnd is the item of a text file that ends a line.
var lineEnd = ordinal(-1)

func (m *machine) empty(file *file, mode mode) {
	m.cells -= file.cells
	m.unset(&file.buffer)
	file.mode, file.items, file.next, file.cells, file.isLoaded, file.isInLine = mode, nil, 0, 0, false, false
}

// peek returns the item that is to be read, if there is one.
func (file *file) peek(at meaning.Node) (item value, exists bool) {
	if file.next == len(file.items) && file.console != nil {
		file.items, file.next = file.console.readLine(at, file.items[:0]), 0
	}
	if file.next == len(file.items) {
		return value{}, false
	}
	return file.items[file.next], true
}

// bufferOf returns the buffer variable. 6.4.3.5: at the end of a line it holds a blank.
func (m *machine) bufferOf(at meaning.Node, file *file) *value {
	if file.mode != inspection || file.isLoaded {
		return &file.buffer
	}
	file.isLoaded = true
	switch item, exists := file.peek(at); {
	case !exists:
		m.unset(&file.buffer)
	case file.t.Form == symtab.Text && item == lineEnd:
		file.buffer = ordinal(' ')
	default:
		m.assign(at, &file.buffer, item)
	}
	return &file.buffer
}

func (c *compiler) buffer(x *meaning.Buffer, use use) place {
	m, find := c.machine, c.place(x.File, use)
	return func(f *frame) *value {
		file := find(f).body().(*file)
		if use == referring {
			m.refer(&file.references)
		}
		return m.bufferOf(x, file)
	}
}

// operation is a standard routine at work on a file.
type operation struct {
	*machine
	*file
	call *meaning.Call
}

// onFile compiles the way to the file of a call, which is found once however many arguments follow.
func (c *compiler) onFile(call *meaning.Call) func(*frame) operation {
	m, find := c.machine, c.place(call.File, writing)
	return func(f *frame) operation { return operation{m, find(f).body().(*file), call} }
}

func (c *compiler) fileOperation(call *meaning.Call) expr {
	if call.Arguments != nil {
		return c.refuse(call, "a size of records")
	}
	begin, isStandard := c.onFile(call), c.routine.Rules.Standard
	return func(f *frame) value {
		switch op := begin(f); call.Builtin {
		case symtab.Reset:
			op.reset()
		case symtab.Rewrite:
			op.rewrite()
		case symtab.Get:
			op.get()
		case symtab.Put:
			op.put()
		case symtab.Page:
			op.page()
		case symtab.Flush:
			op.machine.console.flush()
		case symtab.EOF:
			return truth(op.isAtEnd())
		case symtab.EOLn:
			return truth(op.isAtLineEnd(isStandard))
		}
		return value{}
	}
}

// name returns the file as a message shows it.
func (op operation) name() string {
	switch standard, isStandard := op.call.File.(*meaning.StandardFile); {
	case isStandard && standard.Output:
		return "the output"
	case isStandard:
		return "the input"
	}
	return "the file " + op.quote(op.call.File)
}

// need checks that the file is open in some mode (D.9, D.10, D.14, D.15).
func (op operation) need(wanted mode) {
	if op.mode == wanted {
		return
	}
	state := [...]string{undefined: "has not been opened", inspection: "is open for reading", generation: "is open for writing"}
	opener := [...]string{inspection: "reset", generation: "rewrite"}
	d := op.fault(diag.FaultFile, op.call, "%s cannot work on %s, which %s", diag.Quote(op.call.Routine.Name), op.name(), state[op.mode])
	if op.file.console == nil {
		d.WithHelp("call '%s' first", opener[wanted])
	}
	panic(d)
}

// change checks that the file may change now (D.6).
func (op operation) change() {
	if op.file.references > 0 {
		panic(op.fault(diag.FaultFile, op.call, "this changes %s, while a 'var' parameter or a 'with' still uses its buffer", op.name()))
	}
}

func (op operation) rewrite() {
	if op.change(); op.file.console != nil {
		op.need(generation)
		return
	}
	op.empty(op.file, generation)
}

func (op operation) reset() {
	switch op.change(); {
	case op.file.console != nil:
		op.need(inspection)
		return
	case op.mode == undefined: // D.13
		panic(op.fault(diag.FaultFile, op.call, "%s cannot be read, since nothing has been written to it", op.name()).
			WithHelp("a program's files exist only while it runs, so call 'rewrite' first"))
	case op.isInLine:
		op.append(lineEnd)
	}
	op.mode, op.next, op.isLoaded = inspection, 0, false
}

// current returns the item that is to be read. D.16: there must be one.
func (op operation) current() value {
	op.need(inspection)
	item, exists := op.peek(op.call)
	if !exists {
		panic(op.endFault(op.call, "nothing is left to read"))
	}
	return item
}

func (op operation) endFault(at meaning.Node, consequence string) *diag.Diagnostic {
	code := diag.FaultFile
	if op.file.console != nil {
		code = diag.FaultInput
	}
	return op.fault(code, at, "%s has ended, so %s", op.name(), consequence)
}

func (op operation) get() {
	op.current()
	op.change()
	op.next, op.isLoaded = op.next+1, false
}

func (op operation) put() {
	if op.need(generation); op.buffer.isUnset() { // D.12
		panic(op.fault(diag.FaultUnset, op.call, "the buffer of %s is written, but has no value", op.name()))
	}
	op.append(op.buffer)
}

// append writes an item at the end. The buffer then has no value (6.6.5.2).
func (op operation) append(item value) {
	op.change()
	op.isInLine = op.t.Form == symtab.Text && item != lineEnd
	if op.file.console != nil {
		op.file.console.write(op.call, item)
	} else {
		op.items = append(op.items, op.copyOf(op.call, item))
		op.file.cells += weigh(item)
	}
	op.unset(&op.buffer)
}

// page is 6.9.5: it ends any line that has been begun.
func (op operation) page() {
	if op.need(generation); op.isInLine {
		op.append(lineEnd)
	}
	op.append(ordinal('\f'))
}

func (op operation) isAtEnd() bool {
	if op.mode == generation {
		return true
	}
	op.need(inspection) // D.40
	_, exists := op.peek(op.call)
	return !exists
}

// isAtLineEnd is 'eoln'. D.42: to the standard that has no answer at the end of the file.
func (op operation) isAtLineEnd(isStandard bool) bool {
	op.need(inspection)
	item, exists := op.peek(op.call)
	if !exists && isStandard {
		panic(op.endFault(op.call, "it has no line whose end 'eoln' could test for").WithHelp("test 'eof' first"))
	}
	return !exists || item == lineEnd
}
