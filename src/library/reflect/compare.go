package reflect

// all reports whether every field of a struct, or element of an array or slice, passes the test.
// Blank fields count only withBlanks.
func (v Value) all(withBlanks bool, test func(part func(Value) Value) bool) bool {
	if v.Kind() != Struct {
		for i := range v.Len() {
			if !test(func(whole Value) Value { return whole.Index(i) }) {
				return false
			}
		}
		return true
	}
	for i := range fieldCount(v.typ) {
		name, _, _, _, _ := fieldOf(v.typ, i)
		if (withBlanks || name != "_") && !test(func(whole Value) Value { return whole.Field(i) }) {
			return false
		}
	}
	return true
}

func (v Value) IsZero() bool {
	switch k := kindOf(v.check(v.typ != nil, "IsZero")); {
	case k == Struct || k == Array:
		return v.all(false, func(part func(Value) Value) bool { return part(v).IsZero() })
	case k.isComplex():
		return v.Complex() == 0
	}
	return v.holdsZero()
}

func (v Value) Comparable() bool {
	switch v.Kind() {
	case Invalid:
		return false
	case Interface:
		return v.IsNil() || v.Elem().Comparable()
	case Struct, Array:
		return isComparable(v.typ) && v.all(true, func(part func(Value) Value) bool { return part(v).Comparable() })
	}
	return isComparable(v.typ)
}

func (v Value) dynamic() Value {
	if v.Kind() == Interface {
		return v.Elem()
	}
	return v
}

func (v Value) Equal(u Value) bool {
	v, u = v.dynamic(), u.dynamic()
	if v.typ != u.typ || v.typ == nil {
		return v.typ == u.typ
	}
	if v.Kind() == Struct || v.Kind() == Array && v.Len() > 0 {
		return v.all(true, func(part func(Value) Value) bool { return part(v).Equal(part(u)) })
	}
	if !isComparable(v.typ) {
		panic("reflect.Value.Equal: values of type " + textOf(v.typ) + " are not comparable")
	}
	return v.boxed() == u.boxed()
}

func DeepEqual(x, y any) bool { return deeplyEqual(ValueOf(x), ValueOf(y), map[visit]bool{}) }

// A visit is a pair of references under comparison. Meeting it again means a cycle, which is no difference.
type visit struct {
	typ    *rtype
	a, b   uintptr
	length int
}

func deeplyEqual(a, b Value, visited map[visit]bool) bool {
	if a.typ != b.typ || a.typ == nil {
		return a.typ == b.typ
	}
	k := a.Kind()
	if k == Pointer || k == Slice || k == Map {
		pair := visit{typ: a.typ, a: a.Pointer(), b: b.Pointer()}
		if k != Pointer {
			pair.length = a.Len()
		}
		if a.IsNil() != b.IsNil() || k != Pointer && b.Len() != pair.length {
			return false
		}
		if pair.a == pair.b || visited[pair] {
			return true
		}
		visited[pair] = true
	}
	switch k {
	case Pointer, Interface:
		return deeplyEqual(a.Elem(), b.Elem(), visited)
	case Struct, Array, Slice:
		return a.all(true, func(part func(Value) Value) bool { return deeplyEqual(part(a), part(b), visited) })
	case Map:
		for at := a.MapRange(); at.Next(); {
			if !deeplyEqual(at.Value(), b.MapIndex(at.Key()), visited) {
				return false
			}
		}
		return true
	case Func:
		return a.IsNil() && b.IsNil()
	}
	return a.boxed() == b.boxed()
}
