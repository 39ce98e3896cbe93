package ast

// A type that is only named is an *Ident, or a *Selector if its unit is named too.

// StringType is "string[Length]".
type StringType struct {
	Extent
	Length Expr
}

// EnumType is "(Values)".
type EnumType struct {
	Extent
	Values []*EnumValue
}

// EnumValue is one value of an enumerated type.
type EnumValue struct {
	Extent
	Name    *Ident
	Ordinal Expr // or nil
}

// SubrangeType is "Low..High".
type SubrangeType struct {
	Extent
	Low, High Expr
}

// SizeType is the index in a course's "array [Count]", which runs from 0 to Count-1.
type SizeType struct {
	Extent
	Count Expr
}

// ArrayType is "array [Indexes] of Elem". Without indexes it is a dynamic
// array or, in a parameter list, an open one.
type ArrayType struct {
	Extent
	Indexes []Type
	Elem    Type // nil in 'array of const'
	Packed  bool
}

// IndexSpec is "Low..High: Type", the index that makes an array parameter conformant.
type IndexSpec struct {
	Extent
	Low, High *Ident
	Type      Type
}

// RecordType is "record Fields end".
type RecordType struct {
	Extent
	Fields *FieldList
	Packed bool
}

// ObjectType is "object (Parent) Parts end".
type ObjectType struct {
	Extent
	Parent Type // or nil
	Parts  []*Members
	Sealed bool // it may have no descendants
	Packed bool
}

// Members is the part of an object type that has one visibility.
type Members struct {
	Extent
	Visibility Visibility
	Decls      []Decl // each a *VarDecl, a *Routine without a block, or a *Section
}

// Visibility says who may use a member of an object.
type Visibility uint8

// The visibilities.
const (
	Public          Visibility = iota
	Protected                  // its own file, and the methods of descendants
	Private                    // its own file
	StrictProtected            // the methods of its object and of descendants
	StrictPrivate              // the methods of its object
)

// String returns the words that mark the visibility.
func (v Visibility) String() string {
	return [...]string{"public", "protected", "private", "strict protected", "strict private"}[min(v, StrictPrivate)]
}

// FieldList is the fields of a record, or of one of its variants.
type FieldList struct {
	Extent
	Fixed   []*VarDecl
	Variant *VariantPart // or nil
}

// VariantPart is "case Tag: Type of Variants".
type VariantPart struct {
	Extent
	Tag      *Ident // or nil
	Type     Type
	Variants []*Variant
}

// Variant is "Labels: (Fields)".
type Variant struct {
	Extent
	Labels []Expr
	Fields *FieldList
}

// SetType is "set of Elem".
type SetType struct {
	Extent
	Elem   Type
	Packed bool
}

// FileType is "file of Elem".
type FileType struct {
	Extent
	Elem   Type // nil for an untyped file
	Packed bool
}

// PointerType is "^Target".
type PointerType struct {
	Extent
	Target Type
}

func (*Ident) typeNode()        {}
func (*Selector) typeNode()     {}
func (*StringType) typeNode()   {}
func (*EnumType) typeNode()     {}
func (*SubrangeType) typeNode() {}
func (*SizeType) typeNode()     {}
func (*ArrayType) typeNode()    {}
func (*IndexSpec) typeNode()    {}
func (*RecordType) typeNode()   {}
func (*ObjectType) typeNode()   {}
func (*SetType) typeNode()      {}
func (*FileType) typeNode()     {}
func (*PointerType) typeNode()  {}
func (*Heading) typeNode()      {}
