package symtab

// Builtin identifies a predeclared routine whose meaning its signature does not
// wholly give.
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
)
