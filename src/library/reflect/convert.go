package reflect

import "internal/text"

// integerOf cuts the bits down to an integer of type t.
func integerOf(t *rtype, bits uint64) raw {
	unused := 64 - 8*sizeOf(t)
	if kindOf(t).isInt() {
		return rawOf(int64(bits<<unused) >> unused)
	}
	return rawOf(bits << unused >> unused)
}

func floatOf(t *rtype, x float64) raw {
	if kindOf(t) == Float32 {
		return rawOf(float32(x))
	}
	return rawOf(x)
}

func complexOf(t *rtype, x complex128) raw {
	if kindOf(t) == Complex64 {
		return rawOf(complex64(x))
	}
	return rawOf(x)
}

// sameButForTags reports whether the types are identical when struct tags are ignored.
func sameButForTags(a, b *rtype) bool {
	if a == b || kindOf(a) != kindOf(b) || nameOf(a) != "" || nameOf(b) != "" {
		return a == b
	}
	switch kindOf(a) {
	case Pointer, Slice:
		return sameButForTags(elementOf(a), elementOf(b))
	case Array:
		return lengthOf(a) == lengthOf(b) && sameButForTags(elementOf(a), elementOf(b))
	case Map:
		return sameButForTags(keyOf(a), keyOf(b)) && sameButForTags(elementOf(a), elementOf(b))
	case Struct:
		same := fieldCount(a) == fieldCount(b)
		for i := 0; same && i < fieldCount(a); i++ {
			f, g := a.Field(i), b.Field(i)
			same = f.Name == g.Name && f.PkgPath == g.PkgPath && f.Anonymous == g.Anonymous &&
				sameButForTags(f.Type.common(), g.Type.common())
		}
		return same
	}
	return false
}

func isSliceOf(t *rtype, element Kind) bool {
	return kindOf(t) == Slice && kindOf(elementOf(t)) == element
}

// arrayFor is the array that a slice of type from becomes, or is pointed to as, in a conversion; or nil.
func arrayFor(from, to *rtype) *rtype {
	if kindOf(to) == Pointer {
		to = elementOf(to)
	}
	if kindOf(from) == Slice && kindOf(to) == Array && elementOf(from) == elementOf(to) {
		return to
	}
	return nil
}

func numberConversion(from Kind, to *rtype) func(Value) raw {
	switch k := kindOf(to); {
	case from.isInt() && k.isInteger():
		return func(v Value) raw { return integerOf(to, uint64(v.Int())) }
	case from.isUint() && k.isInteger():
		return func(v Value) raw { return integerOf(to, v.Uint()) }
	case from.isInteger() && k.isFloat():
		return func(v Value) raw { return floatOf(to, float64(asInt(v.get()))) }
	case from.isFloat() && k.isInt():
		return func(v Value) raw { return integerOf(to, uint64(int64(v.Float()))) }
	case from.isFloat() && k.isUint():
		return func(v Value) raw { return integerOf(to, uint64(v.Float())) }
	case from.isFloat() && k.isFloat():
		return func(v Value) raw { return floatOf(to, v.Float()) }
	case from.isComplex() && k.isComplex():
		return func(v Value) raw { return complexOf(to, v.Complex()) }
	case from.isInteger() && k == String:
		return func(v Value) raw { return rawOf(string(rune(max(-1, min(asInt(v.get()), 1<<30))))) }
	}
	return nil
}

// conversion gives what converts a value from one type to the other, or nil if nothing does.
func conversion(from, to *rtype) func(Value) raw {
	arePointers := kindOf(from) == Pointer && kindOf(to) == Pointer && nameOf(from) == "" && nameOf(to) == ""
	switch {
	case isAssignable(from, to):
		return func(v Value) raw { return v.assignedTo(to, "") }
	case sameButForTags(underlyingOf(from), underlyingOf(to)),
		arePointers && sameButForTags(underlyingOf(elementOf(from)), underlyingOf(elementOf(to))):
		return Value.frozen
	case kindOf(from) == String && isSliceOf(to, Uint8):
		return func(v Value) raw { return rawOf([]byte(v.String())) }
	case kindOf(from) == String && isSliceOf(to, Int32):
		return func(v Value) raw { return rawOf([]rune(v.String())) }
	case kindOf(to) == String && isSliceOf(from, Uint8):
		return func(v Value) raw { return rawOf(string(v.Bytes())) }
	case kindOf(to) == String && isSliceOf(from, Int32):
		return func(v Value) raw { return rawOf(string(asRunes(v.get()))) }
	case arrayFor(from, to) == to:
		return func(v Value) raw { return arrayFromSlice(v.elements(), to) }
	case arrayFor(from, to) != nil:
		return func(v Value) raw { return arrayPointer(v.elements(), lengthOf(elementOf(to))) }
	}
	return numberConversion(kindOf(from), to)
}

func (t *rtype) ConvertibleTo(u Type) bool {
	if u == nil {
		panic("reflect: nil type passed to Type.ConvertibleTo")
	}
	return conversion(t, u.common()) != nil
}

func (v Value) CanConvert(t Type) bool {
	if !v.Type().ConvertibleTo(t) {
		return false
	}
	array := arrayFor(v.typ, t.common())
	return array == nil || lengthOf(array) <= v.Len()
}

func (v Value) Convert(t Type) Value {
	to := t.common()
	convert := conversion(v.typ, to)
	if convert == nil {
		panic("reflect.Value.Convert: value of type " + textOf(v.typ) + " cannot be converted to type " + textOf(to))
	}
	if array := arrayFor(v.typ, to); array != nil && lengthOf(array) > v.Len() {
		target := "array"
		if array != to {
			target = "pointer to array"
		}
		panic("reflect: cannot convert slice with length " + text.Itoa(v.Len()) + " to " + target + " with length " + text.Itoa(lengthOf(array)))
	}
	return Value{to, convert(v), v.flags.inherited()}
}
