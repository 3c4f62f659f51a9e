package reflect

import "iter"

type Type interface {
	Align() int
	AssignableTo(u Type) bool
	Bits() int
	CanSeq() bool
	CanSeq2() bool
	ChanDir() ChanDir
	Comparable() bool
	ConvertibleTo(u Type) bool
	Elem() Type
	Field(i int) StructField
	FieldAlign() int
	FieldByIndex(index []int) StructField
	FieldByName(name string) (StructField, bool)
	FieldByNameFunc(match func(string) bool) (StructField, bool)
	Fields() iter.Seq[StructField]
	Implements(u Type) bool
	In(i int) Type
	Ins() iter.Seq[Type]
	IsVariadic() bool
	Key() Type
	Kind() Kind
	Len() int
	Method(int) Method
	MethodByName(string) (Method, bool)
	Methods() iter.Seq[Method]
	Name() string
	NumField() int
	NumIn() int
	NumMethod() int
	NumOut() int
	Out(i int) Type
	Outs() iter.Seq[Type]
	OverflowComplex(x complex128) bool
	OverflowFloat(x float64) bool
	OverflowInt(x int64) bool
	OverflowUint(x uint64) bool
	PkgPath() string
	Size() uintptr
	String() string

	common() *rtype
}

// A *rtype is the runtime's own description of a type.
type rtype struct{}

func TypeOf(i any) Type {
	if i == nil {
		return nil
	}
	t, _ := unpack(i)
	return t
}

func TypeFor[T any]() Type { return elementOf(TypeOf((*T)(nil)).common()) }

func (t *rtype) common() *rtype   { return t }
func (t *rtype) Kind() Kind       { return kindOf(t) }
func (t *rtype) String() string   { return textOf(t) }
func (t *rtype) Name() string     { return nameOf(t) }
func (t *rtype) PkgPath() string  { return pkgPathOf(t) }
func (t *rtype) Size() uintptr    { return sizeOf(t) }
func (t *rtype) Align() int       { return alignmentOf(t) }
func (t *rtype) FieldAlign() int  { return alignmentOf(t) }
func (t *rtype) Comparable() bool { return isComparable(t) }

// require gives t, or panics if it is of another kind.
func (t *rtype) require(kind Kind, method string) *rtype {
	if kindOf(t) != kind {
		panic("reflect: " + method + " of non-" + kind.String() + " type " + textOf(t))
	}
	return t
}

func (t *rtype) Key() Type        { return keyOf(t.require(Map, "Key")) }
func (t *rtype) Len() int         { return lengthOf(t.require(Array, "Len")) }
func (t *rtype) ChanDir() ChanDir { return directionOf(t.require(Chan, "ChanDir")) }
func (t *rtype) IsVariadic() bool { return isVariadic(t.require(Func, "IsVariadic")) }
func (t *rtype) NumIn() int       { return len(paramsOf(t.require(Func, "NumIn"))) }
func (t *rtype) NumOut() int      { return len(resultsOf(t.require(Func, "NumOut"))) }
func (t *rtype) In(i int) Type    { return paramsOf(t.require(Func, "In"))[i] }
func (t *rtype) Out(i int) Type   { return resultsOf(t.require(Func, "Out"))[i] }

func (t *rtype) Ins() iter.Seq[Type]  { return each(len(paramsOf(t.require(Func, "Ins"))), t.In) }
func (t *rtype) Outs() iter.Seq[Type] { return each(len(resultsOf(t.require(Func, "Outs"))), t.Out) }

func each[T any](count int, at func(int) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		for i := 0; i < count && yield(at(i)); i++ {
		}
	}
}

func (t *rtype) Elem() Type {
	switch kindOf(t) {
	case Array, Chan, Map, Pointer, Slice:
		return elementOf(t)
	}
	panic("reflect: Elem of invalid type " + textOf(t))
}

func (t *rtype) Bits() int {
	if k := kindOf(t); k < Int || k > Complex128 {
		panic("reflect: Bits of non-arithmetic Type " + textOf(t))
	}
	return int(sizeOf(t)) * 8
}

func (t *rtype) OverflowInt(x int64) bool {
	if !kindOf(t).isInt() {
		panic("reflect: OverflowInt of non-int type " + textOf(t))
	}
	return asInt(integerOf(t, uint64(x))) != x
}

func (t *rtype) OverflowUint(x uint64) bool {
	if !kindOf(t).isUint() {
		panic("reflect: OverflowUint of non-uint type " + textOf(t))
	}
	return asUint(integerOf(t, x)) != x
}

func overflowsFloat32(x float64) bool {
	size := max(x, -x)
	return size > 0x1.fffffep127 && size <= 0x1.fffffffffffffp1023
}

func (t *rtype) OverflowFloat(x float64) bool {
	if !kindOf(t).isFloat() {
		panic("reflect: OverflowFloat of non-float type " + textOf(t))
	}
	return kindOf(t) == Float32 && overflowsFloat32(x)
}

func (t *rtype) OverflowComplex(x complex128) bool {
	if !kindOf(t).isComplex() {
		panic("reflect: OverflowComplex of non-complex type " + textOf(t))
	}
	return kindOf(t) == Complex64 && (overflowsFloat32(real(x)) || overflowsFloat32(imag(x)))
}

func (t *rtype) Implements(u Type) bool {
	if u == nil {
		panic("reflect: nil type passed to Type.Implements")
	}
	if u.Kind() != Interface {
		panic("reflect: non-interface type passed to Type.Implements")
	}
	return implements(t, u.common())
}

func (t *rtype) AssignableTo(u Type) bool {
	if u == nil {
		panic("reflect: nil type passed to Type.AssignableTo")
	}
	return isAssignable(t, u.common())
}

func isAssignable(from, to *rtype) bool {
	switch {
	case from == to:
		return true
	case kindOf(to) == Interface:
		return implements(from, to)
	case nameOf(from) != "" && nameOf(to) != "":
		return false
	case kindOf(from) == Chan && kindOf(to) == Chan && directionOf(from) == BothDir:
		return elementOf(from) == elementOf(to)
	}
	return underlyingOf(from) == underlyingOf(to)
}

func PointerTo(t Type) Type { return pointerTo(t.common()) }
func PtrTo(t Type) Type     { return PointerTo(t) }
func SliceOf(t Type) Type   { return sliceType(t.common()) }

func ArrayOf(length int, elem Type) Type {
	if length < 0 {
		panic("reflect: negative length passed to ArrayOf")
	}
	return arrayType(elem.common(), length)
}

func MapOf(key, elem Type) Type {
	if !key.Comparable() {
		panic("reflect.MapOf: invalid key type " + key.String())
	}
	return mapType(key.common(), elem.common())
}

func ChanOf(dir ChanDir, t Type) Type {
	if dir < RecvDir || dir > BothDir {
		panic("reflect.ChanOf: invalid dir")
	}
	return chanType(t.common(), dir)
}

func FuncOf(in, out []Type, variadic bool) Type {
	if variadic && (len(in) == 0 || in[len(in)-1].Kind() != Slice) {
		panic("reflect.FuncOf: last arg of variadic func must be slice")
	}
	return funcType(TypeOf(0).common(), commons(in), commons(out), variadic)
}

func commons(types []Type) (result []*rtype) {
	for _, t := range types {
		result = append(result, t.common())
	}
	return result
}
