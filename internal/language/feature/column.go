package feature

// Column is a column of the table: a dialect, or a mode of Free Pascal.
// The zero value has no features.
type Column uint8

// The columns.
const (
	Subset Column = 1 + iota
	ISO
	FPC
	ObjFPC
	TP
	Delphi
	Union // the common dialect, in a file that names no mode

	columnCount
)

// columns has a bit for each column.
type columns uint32

const (
	inSubset columns = 1 << Subset
	inISO    columns = 1 << ISO
	inFPC    columns = 1 << FPC
	inObjFPC columns = 1 << ObjFPC
	inTP     columns = 1 << TP
	inDelphi columns = 1 << Delphi
	inUnion  columns = 1 << Union

	inFreePascal = inFPC | inObjFPC | inUnion
	inTurbo      = inTP | inDelphi
	inModes      = inFPC | inObjFPC | inTurbo
	inCommon     = inModes | inUnion
	inAll        = inSubset | inISO | inCommon
)

// String returns the name of the dialect on the command line.
func (c Column) String() string {
	if c == 0 || c >= columnCount {
		c = Union
	}
	return [...]string{
		Subset: "subset", ISO: "iso", FPC: "fpc", ObjFPC: "objfpc", TP: "tp", Delphi: "delphi", Union: "common",
	}[c]
}

// IsMode reports whether the column is one mode of Free Pascal, exactly.
func (c Column) IsMode() bool { return inModes&(1<<c) != 0 }

// Has reports whether the column has a feature.
func (c Column) Has(f Feature) bool { return c < columnCount && columnSets[c].Has(f) }

// Features returns all that the column has.
func (c Column) Features() Set {
	if c >= columnCount {
		return Set{}
	}
	return columnSets[c]
}

// columnSets is filled in as the features are defined.
var columnSets [columnCount]Set

// Home returns the dialect to suggest to someone who wants the feature.
func (f Feature) Home() Column {
	if ISO.Has(f) {
		return ISO
	}
	return Union
}
