package reflect

// Arrays, slices and strings.

// elements is a view of an array, of one that is pointed to, or of a slice.
func (v Value) elements() []raw {
	if v.Kind() == Slice {
		return asSlice(v.get())
	}
	return wholeSlice(v.get())
}

func (v Value) isSequence() bool { return v.Kind() == Slice || v.Kind() == Array }

func (v Value) pointsToArray() bool { return v.Kind() == Pointer && kindOf(elementOf(v.typ)) == Array }

func (v Value) Len() int {
	switch k := v.Kind(); {
	case k == String:
		return len(asString(v.get()))
	case k == Map:
		return len(asMap(v.get()))
	case k == Chan:
		return len(asChan(v.get()))
	case v.pointsToArray():
		return lengthOf(elementOf(v.typ))
	case k == Pointer:
		panic("reflect: call of reflect.Value.Len on ptr to non-array Value")
	}
	v.check(v.isSequence(), "Len")
	return len(v.elements())
}

func (v Value) Cap() int {
	switch k := v.Kind(); {
	case k == Chan:
		return cap(asChan(v.get()))
	case v.pointsToArray():
		return lengthOf(elementOf(v.typ))
	case k == Pointer:
		panic("reflect: call of reflect.Value.Cap on ptr to non-array Value")
	}
	v.check(v.isSequence(), "Cap")
	return cap(v.elements())
}

func (v Value) Index(i int) Value {
	k := v.Kind()
	if v.check(k == String || v.isSequence(), "Index"); i < 0 || i >= v.Len() {
		panic("reflect: " + k.String() + " index out of range")
	}
	if k == String {
		t, data := unpack(asString(v.get())[i])
		return Value{t, data, v.flags.inherited()}
	}
	element := elementOf(v.typ)
	pointer := elementPointer(element, v.elements(), i)
	if k == Array && !v.CanAddr() {
		return Value{element, load(element, pointer), v.flags.inherited()}
	}
	return Value{element, pointer, v.flags.inherited() | addressable}
}

func (v Value) Bytes() []byte {
	switch t := v.check(v.isSequence(), "Bytes"); {
	case kindOf(elementOf(t)) != Uint8:
		panic("reflect.Value.Bytes of non-byte " + v.Kind().String())
	case v.Kind() == Array && !v.CanAddr():
		panic("reflect.Value.Bytes of unaddressable byte array")
	}
	return asBytes(rawOf(v.elements()))
}

func (v Value) SetBytes(x []byte) {
	if kindOf(elementOf(v.target(v.Kind() == Slice, "SetBytes"))) != Uint8 {
		panic("reflect.Value.SetBytes of non-byte slice")
	}
	store(v.typ, v.data, rawOf(x))
}

func (v Value) slice(i, j, k int, method string) Value {
	t := v.check(v.isSequence(), method)
	if v.Kind() == Array {
		if !v.CanAddr() {
			panic("reflect.Value." + method + ": slice of unaddressable array")
		}
		t = sliceType(elementOf(t))
	}
	if i < 0 || i > j || j > k || k > v.Cap() {
		panic("reflect.Value." + method + ": slice index out of bounds")
	}
	return Value{t, rawOf(materialize(v.elements()[i:j:k], elementOf(t))), v.flags.inherited()}
}

func (v Value) Slice3(i, j, k int) Value { return v.slice(i, j, k, "Slice3") }

func (v Value) Slice(i, j int) Value {
	if v.Kind() != String {
		v.check(v.isSequence(), "Slice")
		return v.slice(i, j, v.Cap(), "Slice")
	}
	if i < 0 || i > j || j > v.Len() {
		panic("reflect.Value.Slice: string slice index out of bounds")
	}
	return Value{v.typ, rawOf(v.String()[i:j]), v.flags.inherited()}
}

func (v Value) SetLen(n int) {
	if v.target(v.Kind() == Slice, "SetLen"); n < 0 || n > v.Cap() {
		panic("reflect: slice length out of range in SetLen")
	}
	v.Set(v.Slice(0, n))
}

func (v Value) SetCap(n int) {
	if v.target(v.Kind() == Slice, "SetCap"); n < v.Len() || n > v.Cap() {
		panic("reflect: slice capacity out of range in SetCap")
	}
	v.Set(v.Slice3(0, v.Len(), n))
}

func (v Value) Grow(n int) {
	element := elementOf(v.target(v.Kind() == Slice, "Grow"))
	if n < 0 {
		panic("reflect.Value.Grow: negative len")
	}
	if old := v.elements(); len(old)+n > cap(old) {
		store(v.typ, v.data, rawOf(appendSlice(old, makeSlice(element, n, n), element)[:len(old)]))
	}
}

func (v Value) Clear() {
	if v.Kind() == Map {
		clear(asMap(v.get()))
	} else {
		element := elementOf(v.require(Slice, "Clear"))
		clearSlice(v.elements(), element)
	}
}

func MakeSlice(typ Type, len, cap int) Value {
	switch {
	case typ.Kind() != Slice:
		panic("reflect.MakeSlice of non-slice type")
	case len < 0:
		panic("reflect.MakeSlice: negative len")
	case cap < 0:
		panic("reflect.MakeSlice: negative cap")
	case len > cap:
		panic("reflect.MakeSlice: len > cap")
	}
	return Value{typ.common(), rawOf(makeSlice(elementOf(typ.common()), len, cap)), 0}
}

func Append(s Value, x ...Value) Value {
	more := MakeSlice(s.require(Slice, notAMethod), len(x), len(x))
	s.requireExported(notAMethod)
	for i, element := range x {
		more.Index(i).Set(element)
	}
	return AppendSlice(s, more)
}

func requireSame(context string, a, b *rtype) *rtype {
	if a != b {
		panic(context + ": " + textOf(a) + " != " + textOf(b))
	}
	return a
}

func AppendSlice(s, t Value) Value {
	element := requireSame("reflect.AppendSlice", elementOf(s.require(Slice, notAMethod)), elementOf(t.require(Slice, notAMethod)))
	s.requireExported(notAMethod)
	t.requireExported(notAMethod)
	return Value{s.typ, rawOf(appendSlice(s.elements(), t.elements(), element)), 0}
}

func Copy(dst, src Value) int {
	if !dst.isSequence() {
		panic(&ValueError{"reflect.Copy", dst.Kind()})
	}
	if dst.requireExported(notAMethod); dst.Kind() == Array {
		dst.requireSettable(notAMethod)
	}
	if src.Kind() == String && kindOf(elementOf(dst.typ)) == Uint8 {
		return copy(dst.Bytes(), src.String())
	}
	if !src.isSequence() {
		panic(&ValueError{"reflect.Copy", src.Kind()})
	}
	src.requireExported(notAMethod)
	element := requireSame("reflect.Copy", elementOf(dst.typ), elementOf(src.typ))
	return copySlice(dst.elements(), src.elements(), element)
}

func Swapper(slice any) func(i, j int) {
	v := ValueOf(slice)
	if v.Kind() != Slice {
		panic(&ValueError{"Swapper", v.Kind()})
	}
	s, element := v.elements(), elementOf(v.typ)
	return func(i, j int) { swap(element, s, i, j) }
}
