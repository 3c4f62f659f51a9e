package reflect

import "unsafe"

type Value struct {
	typ *rtype
	// data is a pointer to the value if that is addressable. Otherwise it is the value, which never changes.
	data  raw
	flags flags
}

type flags uint8

const (
	addressable flags = 1 << iota
	// The value was reached through an unexported field.
	hiddenField
	// It is an unexported embedded field, whose own exported fields are not hidden.
	hiddenEmbedded
	hidden = hiddenField | hiddenEmbedded
)

// inherited is what the flags mean for a part of the value.
func (f flags) inherited() flags {
	if f&hidden != 0 {
		return hiddenField
	}
	return 0
}

func ValueOf(i any) Value {
	if i == nil {
		return Value{}
	}
	t, data := unpack(i)
	return Value{t, data, 0}
}

func Zero(typ Type) Value {
	if typ == nil {
		panic("reflect: Zero(nil)")
	}
	return Value{typ.common(), zeroOf(typ.common()), 0}
}

func New(typ Type) Value {
	if typ == nil {
		panic("reflect: New(nil)")
	}
	t := typ.common()
	return Value{pointerTo(t), allocate(t, zeroOf(t)), 0}
}

func Indirect(v Value) Value {
	if v.Kind() == Pointer {
		return v.Elem()
	}
	return v
}

// get gives the value. A struct or an array may be a variable's memory.
func (v Value) get() raw {
	if v.flags&addressable != 0 {
		return load(v.typ, v.data)
	}
	return v.data
}

// frozen gives the value, safe from later changes.
func (v Value) frozen() raw {
	if v.flags&addressable != 0 {
		return copyOf(v.typ, v.get())
	}
	return v.data
}

// Go's panics do not name the functions that are no methods, such as Append.
const notAMethod = "unknown method"

func fullName(method string) string {
	if method == notAMethod {
		return method
	}
	return "reflect.Value." + method
}

// check gives the type if ok, and otherwise panics that the method does not suit the kind.
func (v Value) check(ok bool, method string) *rtype {
	if !ok {
		panic(&ValueError{fullName(method), v.Kind()})
	}
	return v.typ
}

func (v Value) require(kind Kind, method string) *rtype { return v.check(v.Kind() == kind, method) }

func (v Value) requireExported(method string) {
	v.check(v.typ != nil, method)
	if v.flags&hidden != 0 {
		panic("reflect: " + fullName(method) + " using value obtained using unexported field")
	}
}

func (v Value) IsValid() bool    { return v.typ != nil }
func (v Value) Type() Type       { return v.check(v.typ != nil, "Type") }
func (v Value) CanAddr() bool    { return v.flags&addressable != 0 }
func (v Value) CanSet() bool     { return v.flags == addressable }
func (v Value) CanInt() bool     { return v.Kind().isInt() }
func (v Value) CanUint() bool    { return v.Kind().isUint() }
func (v Value) CanFloat() bool   { return v.Kind().isFloat() }
func (v Value) CanComplex() bool { return v.Kind().isComplex() }

func (v Value) Kind() Kind {
	if v.typ == nil {
		return Invalid
	}
	return kindOf(v.typ)
}

func (v Value) CanInterface() bool {
	v.check(v.typ != nil, "CanInterface")
	return v.flags&hidden == 0
}

func (v Value) Interface() (i any) {
	v.check(v.typ != nil, "Interface")
	if v.flags&hidden != 0 {
		panic("reflect.Value.Interface: cannot return value obtained from unexported field or method")
	}
	return v.boxed()
}

func (v Value) boxed() any {
	if v.Kind() == Interface {
		return asAny(v.get())
	}
	return pack(v.typ, v.frozen())
}

func TypeAssert[T any](v Value) (T, bool) {
	if v.typ == nil {
		panic(&ValueError{"reflect.TypeAssert", Invalid})
	}
	if v.flags&hidden != 0 {
		panic("reflect.TypeAssert: cannot return value obtained from unexported field or method")
	}
	result, ok := v.boxed().(T)
	return result, ok
}

func (v Value) Bool() bool {
	v.require(Bool, "Bool")
	return asBool(v.get())
}

func (v Value) Int() int64 {
	v.check(v.CanInt(), "Int")
	return asInt(v.get())
}

func (v Value) Uint() uint64 {
	v.check(v.CanUint(), "Uint")
	return asUint(v.get())
}

func (v Value) Float() float64 {
	v.check(v.CanFloat(), "Float")
	return asFloat(v.get())
}

func (v Value) Complex() complex128 {
	v.check(v.CanComplex(), "Complex")
	return asComplex(v.get())
}

func (v Value) String() string {
	switch v.Kind() {
	case String:
		return asString(v.get())
	case Invalid:
		return "<invalid Value>"
	}
	return "<" + textOf(v.typ) + " Value>"
}

func (v Value) OverflowInt(x int64) bool { return v.check(v.CanInt(), "OverflowInt").OverflowInt(x) }

func (v Value) OverflowUint(x uint64) bool {
	return v.check(v.CanUint(), "OverflowUint").OverflowUint(x)
}

func (v Value) OverflowFloat(x float64) bool {
	return v.check(v.CanFloat(), "OverflowFloat").OverflowFloat(x)
}

func (v Value) OverflowComplex(x complex128) bool {
	return v.check(v.CanComplex(), "OverflowComplex").OverflowComplex(x)
}

func (k Kind) isReference() bool {
	return k == Pointer || k == Slice || k == Map || k == Chan || k == Func || k == UnsafePointer
}

func (v Value) IsNil() bool {
	k := v.Kind()
	v.check(k.isReference() || k == Interface, "IsNil")
	return v.holdsZero()
}

// holdsZero is for any value but a struct, an array or a complex number.
func (v Value) holdsZero() bool {
	if kindOf(v.typ) == Slice {
		return asSlice(v.get()) == nil
	}
	return v.get() == zeroOf(v.typ)
}

func (v Value) Elem() Value {
	if v.Kind() == Interface {
		held := ValueOf(asAny(v.get()))
		if held.typ != nil {
			held.flags = v.flags.inherited()
		}
		return held
	}
	t := v.require(Pointer, "Elem")
	if v.get() == nil {
		return Value{}
	}
	return Value{elementOf(t), v.get(), v.flags | addressable}
}

func (v Value) Addr() Value {
	if !v.CanAddr() {
		panic("reflect.Value.Addr of unaddressable value")
	}
	return Value{pointerTo(v.typ), v.data, v.flags & hidden}
}

// Pointer gives a made-up address that stays the same for the same thing.
func (v Value) Pointer() uintptr {
	v.check(v.Kind().isReference(), "Pointer")
	return uintptr(v.UnsafePointer())
}

func (v Value) UnsafePointer() unsafe.Pointer {
	if v.check(v.Kind().isReference(), "UnsafePointer"); v.IsNil() {
		return nil
	}
	if v.Kind() == Slice {
		return toAddress(sliceData(v.get(), elementOf(v.typ)), pointerTo(elementOf(v.typ)))
	}
	return toAddress(v.get(), v.typ)
}

func NewAt(typ Type, p unsafe.Pointer) Value {
	t := pointerTo(typ.common())
	return Value{t, fromAddress(p, t), 0}
}

func SliceAt(typ Type, p unsafe.Pointer, n int) Value {
	return Value{sliceType(typ.common()), sliceAt(NewAt(typ, p).data, n, typ.common()), 0}
}

func (v Value) UnsafeAddr() uintptr {
	if v.check(v.typ != nil, "UnsafeAddr"); !v.CanAddr() {
		panic("reflect.Value.UnsafeAddr of unaddressable value")
	}
	return v.Addr().Pointer()
}

// assignedTo gives the value as one of type t, safe from later changes.
func (v Value) assignedTo(t *rtype, context string) raw {
	if !isAssignable(v.typ, t) {
		panic(context + ": value of type " + textOf(v.typ) + " is not assignable to type " + textOf(t))
	}
	if kindOf(t) == Interface {
		return boxOf(v.boxed())
	}
	return v.frozen()
}

func (v Value) requireSettable(method string) {
	if v.requireExported(method); !v.CanAddr() {
		panic("reflect: " + fullName(method) + " using unaddressable value")
	}
}

// target gives the type of a settable value, if its kind suits.
func (v Value) target(suits bool, method string) *rtype {
	v.requireSettable(method)
	return v.check(suits, method)
}

func (v Value) Set(x Value) {
	v.requireSettable("Set")
	x.requireExported("Set")
	store(v.typ, v.data, x.assignedTo(v.typ, "reflect.Set"))
}

func (v Value) SetZero()       { store(v.target(true, "SetZero"), v.data, zeroOf(v.typ)) }
func (v Value) SetBool(x bool) { store(v.target(v.Kind() == Bool, "SetBool"), v.data, rawOf(x)) }
func (v Value) SetString(x string) {
	store(v.target(v.Kind() == String, "SetString"), v.data, rawOf(x))
}

func (v Value) SetInt(x int64) {
	store(v.target(v.CanInt(), "SetInt"), v.data, integerOf(v.typ, uint64(x)))
}

func (v Value) SetUint(x uint64) {
	store(v.target(v.CanUint(), "SetUint"), v.data, integerOf(v.typ, x))
}

func (v Value) SetFloat(x float64) {
	store(v.target(v.CanFloat(), "SetFloat"), v.data, floatOf(v.typ, x))
}

func (v Value) SetComplex(x complex128) {
	store(v.target(v.CanComplex(), "SetComplex"), v.data, complexOf(v.typ, x))
}

func (v Value) SetPointer(x unsafe.Pointer) {
	store(v.target(v.Kind() == UnsafePointer, "SetPointer"), v.data, rawOf(x))
}
