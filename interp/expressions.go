package interp

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"pascalc/diag"
	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

func (c *compiler) expr(x meaning.Expr) expr {
	defer c.descend()()
	c.admitTypeOf(x)
	if facts := x.Facts(); facts.Value != nil {
		return always(valueOf(facts.Value, facts.Type))
	}
	if isVariable(x) {
		return c.load(x)
	}
	switch x := x.(type) {
	case *meaning.Constant:
		return c.namedConstant(x)
	case *meaning.Nil:
		return always(ordinal(0))
	case *meaning.RoutineName:
		r := c.bodyOf(x, x.Routine)
		return func(f *frame) value { return holding(&closure{r, f.around(r.Outer)}) }
	case *meaning.Call:
		return c.anyCall(x, true)
	case *meaning.Unary:
		return c.unary(x)
	case *meaning.Binary:
		return c.binary(x)
	case *meaning.SetOf:
		return c.setOf(x)
	case *meaning.Aggregate:
		return c.aggregate(x)
	case *meaning.Convert:
		get, convert := c.expr(x.Operand), c.conversion(x, x.Conversion, x.Type)
		return func(f *frame) value { return convert(get(f)) }
	case *meaning.TypeName:
		return c.refuse(x, "a type as an argument")
	}
	panic(fmt.Sprintf("interp: no rule for %T", x))
}

func always(v value) expr { return func(*frame) value { return v } }

func valueOf(known *meaning.Value, t *symtab.Type) value {
	switch {
	case t.Kind == symtab.Real:
		return realNumber(known.Real)
	case t.Kind == symtab.String:
		return textOf(charactersOf(known.Text))
	case t.Kind == symtab.Set:
		return holding(set(known.Members))
	}
	return ordinal(known.Int)
}

// namedConstant compiles a constant that the checker has not worked out. That is done once, when it is first needed.
func (c *compiler) namedConstant(x *meaning.Constant) expr {
	d := c.Declarations[x.Symbol]
	if d == nil || d.Initial == nil {
		return c.refuse(x, "the constant "+c.quote(x))
	}
	if c.constants[x.Symbol] == nil {
		get := c.expr(d.Initial)
		once := sync.OnceValue(func() value { return get(nil) })
		c.constants[x.Symbol] = func(*frame) value { return once() }
	}
	return c.constants[x.Symbol]
}

func isVariable(x meaning.Expr) bool {
	switch x.(type) {
	case *meaning.Variable, *meaning.Element, *meaning.Field, *meaning.Target, *meaning.Buffer, *meaning.StandardFile:
		return true
	}
	return false
}

// load compiles the reading of a variable. D.43: it must have a value.
func (c *compiler) load(x meaning.Expr) expr {
	switch t := x.Facts().Type; {
	case t.HasFile:
		return c.refuseCopyOfFile(x)
	case isSimple(t):
		return c.loadCell(x)
	}
	m, find := c.machine, c.wholePlace(x, reading)
	return func(f *frame) value { return m.mustBeSet(x, *find(f)) }
}

// loadCell is load for a number or a pointer. 6.6.5.3: 'dispose' takes the value from every pointer to its target.
func (c *compiler) loadCell(x meaning.Expr) expr {
	m, variable := c.machine, c.location(x, reading)
	mayDangle := x.Facts().Type.Kind == symtab.Pointer && c.routine.Rules.Standard
	return func(f *frame) value {
		v := *variable.in(f)
		if v.box == nil {
			panic(m.unsetFault(x, v))
		}
		if mayDangle && isDisposed(v) {
			panic(m.pointerFault(x, v, "use"))
		}
		return v
	}
}

func (m *machine) mustBeSet(x meaning.Expr, v value) value {
	if v.isUnset() {
		panic(m.unsetFault(x, v))
	}
	return v
}

func (c *compiler) setOf(x *meaning.SetOf) expr {
	var firsts, lasts []expr
	for _, members := range x.Members {
		firsts, lasts = append(firsts, c.expr(members.First)), append(lasts, c.optional(members.Last))
	}
	return func(f *frame) value {
		ranges := make([]constant.Range, len(firsts))
		for i, first := range firsts {
			ranges[i].Low = first(f).n
			if ranges[i].High = ranges[i].Low; lasts[i] != nil {
				ranges[i].High = lasts[i](f).n
			}
		}
		return holding(set(constant.SetOf(ranges...)))
	}
}

// optional is expr for an expression that may be nil.
func (c *compiler) optional(x meaning.Expr) expr {
	if x == nil {
		return nil
	}
	return c.expr(x)
}

func (c *compiler) aggregate(x *meaning.Aggregate) expr {
	m := c.machine
	var parts []expr
	for _, part := range x.Parts {
		parts = append(parts, c.expr(part))
	}
	return func(f *frame) value {
		whole := m.create(x, x.Type, true)
		for i, part := range parts {
			if x.Fields != nil {
				i = int(x.Fields[i].Index)
			}
			m.assign(x, &whole.parts()[i], part(f))
		}
		m.cells -= weigh(whole) // It is about to be copied and dropped.
		return whole
	}
}

// conversion compiles the making of a value of type t.
func (c *compiler) conversion(at meaning.Expr, how meaning.Conversion, t *symtab.Type) func(value) value {
	m := c.machine
	switch how {
	case meaning.Keep:
	case meaning.IntegerToReal:
		return func(v value) value { return asStored(float64(v.n), t) }
	case meaning.RealToSingle:
		return func(v value) value { return asStored(v.real(), t) }
	case meaning.RealToInteger:
		truncate := c.function(at, symtab.Trunc, symtab.RealType, symtab.IntegerType)
		return func(v value) value { return m.inRange(at, truncate(v), t) }
	case meaning.IntegerToBoolean:
		return func(v value) value { return truth(v.n != 0) }
	case meaning.CheckRange:
		return func(v value) value { return m.inRange(at, v, t) }
	case meaning.CheckMembers:
		return func(v value) value { return m.membersInRange(at, v, t.Elem) }
	case meaning.Wrap:
		return func(v value) value { return m.inRange(at, ordinal(wrap(v.n, t)), t) }
	case meaning.ToString:
		return func(v value) value { return m.toString(at, v, t) }
	case meaning.ToCharacters:
		return func(v value) value { return m.toCharacters(at, v, t) }
	}
	return func(v value) value { return v }
}

// asStored rounds a real to what a variable of type t can hold.
func asStored(x float64, t *symtab.Type) value {
	if t.Size == 4 && math.Abs(x) <= math.MaxFloat32 {
		x = float64(float32(x))
	}
	return realNumber(x)
}

func wrap(n int64, t *symtab.Type) int64 { return constant.Wrap(n, t.Size, t.Low < 0) }

// inRange is D.7 and D.49: a value must lie in the type that is to hold it.
func (m *machine) inRange(at meaning.Node, v value, t *symtab.Type) value {
	if !t.Contains(v.n) {
		panic(m.fault(diag.FaultRange, at, "the value %s is outside the range %s", show(v, t), showRange(t.Low, t.High, t)))
	}
	return v
}

// membersInRange is the same for a set (D.8, D.50).
func (m *machine) membersInRange(at meaning.Node, v value, t *symtab.Type) value {
	for _, r := range v.members() {
		for _, n := range [...]int64{r.Low, r.High} {
			if !t.Contains(n) {
				panic(m.fault(diag.FaultRange, at, "the set's member %s is outside the range %s", show(ordinal(n), t), showRange(t.Low, t.High, t)))
			}
		}
	}
	return v
}

func (m *machine) toString(at meaning.Node, v value, t *symtab.Type) value {
	characters := []value{v}
	switch body := v.body().(type) {
	case *text:
		characters = body.characters
	case *array:
		characters = body.elements
		if end := slices.Index(characters, ordinal(0)); end >= 0 && body.low == 0 {
			characters = characters[:end]
		}
		if i := slices.IndexFunc(characters, value.isUnset); i >= 0 {
			panic(m.fault(diag.FaultUnset, at, "%s is used as a string, but its element %d has no value", m.quote(at), body.low+int64(i)))
		}
	}
	if t.Form != symtab.Dynamic {
		characters = characters[:min(int64(len(characters)), t.High)]
	}
	return textOf(characters)
}

func (m *machine) toCharacters(at meaning.Node, v value, t *symtab.Type) value {
	if t.Form != symtab.Plain { // A conformant array takes the string's own bounds.
		return holding(&array{1, v.characters()})
	}
	m.afford(at, m.weight(t))
	filled := m.fresh(at, t, true)
	copy(filled.parts(), v.characters())
	return filled
}
