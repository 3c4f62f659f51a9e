package reflect

func MakeMap(typ Type) Value { return MakeMapWithSize(typ, 0) }

func MakeMapWithSize(typ Type, n int) Value {
	if typ.Kind() != Map {
		panic("reflect.MakeMapWithSize of non-map type")
	}
	return Value{typ.common(), makeMap(keyOf(typ.common())), 0}
}

func (v Value) MapIndex(key Value) Value {
	t := v.require(Map, "MapIndex")
	if element, ok := asMap(v.get())[key.assignedTo(keyOf(t), "reflect.Value.MapIndex")]; ok {
		return Value{elementOf(t), element, (v.flags | key.flags).inherited()}
	}
	return Value{}
}

func (v Value) SetMapIndex(key, elem Value) {
	t := v.require(Map, "SetMapIndex")
	v.requireExported("SetMapIndex")
	key.requireExported("SetMapIndex")
	k := key.assignedTo(keyOf(t), "reflect.Value.SetMapIndex")
	if elem.typ == nil {
		delete(asMap(v.get()), k)
		return
	}
	elem.requireExported("SetMapIndex")
	asMap(v.get())[k] = elem.assignedTo(elementOf(t), "reflect.Value.SetMapIndex")
}

func (v Value) MapKeys() []Value {
	t := v.require(Map, "MapKeys")
	keys := []Value{}
	for key := range asMap(v.get()) {
		keys = append(keys, Value{keyOf(t), key, v.flags.inherited()})
	}
	return keys
}

type MapIter struct {
	m          Value
	walk       raw
	key, value raw
	exhausted  bool
}

func (v Value) MapRange() *MapIter {
	v.require(Map, "MapRange")
	return &MapIter{m: v}
}

func (iter *MapIter) Reset(v Value) {
	if v.typ != nil {
		v.require(Map, "MapRange")
	}
	*iter = MapIter{m: v}
}

func (iter *MapIter) Next() (ok bool) {
	switch {
	case iter.m.typ == nil:
		panic("MapIter.Next called on an iterator that does not have an associated map Value")
	case iter.exhausted:
		panic("MapIter.Next called on exhausted iterator")
	case iter.walk == nil:
		iter.walk = walkMap(iter.m.get())
	}
	iter.key, iter.value, ok = nextEntry(iter.walk)
	iter.exhausted = !ok
	return ok
}

func (iter *MapIter) mapType(method string) *rtype {
	if iter.walk == nil {
		panic(method + " called before Next")
	}
	if iter.exhausted {
		panic(method + " called on exhausted iterator")
	}
	return iter.m.typ
}

func (iter *MapIter) Key() Value {
	return Value{keyOf(iter.mapType("MapIter.Key")), iter.key, iter.m.flags.inherited()}
}

func (iter *MapIter) Value() Value {
	return Value{elementOf(iter.mapType("MapIter.Value")), iter.value, iter.m.flags.inherited()}
}

func (v Value) SetIterKey(iter *MapIter) {
	iter.mapType("reflect: Value.SetIterKey")
	v.Set(iter.Key())
}

func (v Value) SetIterValue(iter *MapIter) {
	iter.mapType("reflect: Value.SetIterValue")
	v.Set(iter.Value())
}
