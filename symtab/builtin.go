package symtab

// Builtin identifies a predeclared routine that the checker or a back end must know by more than its signature.
type Builtin uint8

// The built-in routines, each named as in Pascal.
const (
	NotBuiltin Builtin = iota
	Abs
	Append
	Assign
	Break
	Chr
	Close
	Concat
	Continue
	Dec
	Default
	Dispose
	EOF
	EOLn
	Exclude
	Exit
	Get
	Halt
	High
	Inc
	Include
	Length
	Ln
	Low
	New
	Odd
	Ord
	Pack
	Page
	Pred
	Put
	Read
	ReadLn
	ReadStr
	Reset
	Rewrite
	Round
	SetLength
	SizeOf
	Sqr
	Sqrt
	Str
	Succ
	Trunc
	Unpack
	Write
	WriteLn
	WriteStr

	// Later ones go here, so that none changes its number.
	Fail
	TypeOf
	Addr

	// These are checked by their headings alone.
	Sin
	Cos
	Exp
	ArcTan
	Pi
	Int
	Frac
	Copy
	Pos
	Insert
	Delete
	UpCase
	LowerCase
	Val
	Flush
)

var builtinNames = [...]string{
	Abs: "abs", Append: "append", Assign: "assign", Break: "break", Chr: "chr", Close: "close", Concat: "concat",
	Continue: "continue", Dec: "dec", Default: "default", Dispose: "dispose", EOF: "eof", EOLn: "eoln",
	Exclude: "exclude", Exit: "exit", Get: "get", Halt: "halt", High: "high", Inc: "inc", Include: "include",
	Length: "length", Ln: "ln", Low: "low", New: "new", Odd: "odd", Ord: "ord", Pack: "pack", Page: "page",
	Pred: "pred", Put: "put", Read: "read", ReadLn: "readln", ReadStr: "readstr", Reset: "reset", Rewrite: "rewrite",
	Round: "round", SetLength: "setlength", SizeOf: "sizeof", Sqr: "sqr", Sqrt: "sqrt", Str: "str", Succ: "succ",
	Trunc: "trunc", Unpack: "unpack", Write: "write", WriteLn: "writeln", WriteStr: "writestr", Fail: "fail",
	TypeOf: "typeof", Addr: "addr", Sin: "sin", Cos: "cos", Exp: "exp", ArcTan: "arctan", Pi: "pi", Int: "int",
	Frac: "frac", Copy: "copy", Pos: "pos", Insert: "insert", Delete: "delete", UpCase: "upcase",
	LowerCase: "lowercase", Val: "val", Flush: "flush",
}

// Name returns the routine's standard name, in lower case. It is empty for [NotBuiltin] and for an unknown number.
func (b Builtin) Name() string {
	if int(b) >= len(builtinNames) {
		return ""
	}
	return builtinNames[b]
}
