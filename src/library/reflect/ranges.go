package reflect

import "iter"

// yieldsValues reports whether t is an iterator function that gives so many values at a time.
func (t *rtype) yieldsValues(count int) bool {
	if kindOf(t) != Func || len(paramsOf(t)) != 1 || len(resultsOf(t)) != 0 {
		return false
	}
	yield := paramsOf(t)[0]
	return kindOf(yield) == Func && len(paramsOf(yield)) == count && len(resultsOf(yield)) == 1 && resultsOf(yield)[0] == TypeOf(true).common()
}

func (t *rtype) isCollection() bool {
	k := kindOf(t)
	return k == Array || k == Slice || k == String || k == Map || k == Pointer && kindOf(elementOf(t)) == Array
}

func (t *rtype) CanSeq() bool {
	return t.isCollection() || kindOf(t).isInteger() || kindOf(t) == Chan || t.yieldsValues(1)
}

func (t *rtype) CanSeq2() bool { return t.isCollection() || t.yieldsValues(2) }

func (v Value) iterate(yield func(values []Value) bool) {
	v.Call([]Value{MakeFunc(paramsOf(v.typ)[0], func(values []Value) []Value {
		return []Value{ValueOf(yield(values))}
	})})
}

func (v Value) Seq() iter.Seq[Value] {
	if !v.Type().CanSeq() {
		panic("reflect: " + textOf(v.typ) + " cannot produce iter.Seq[Value]")
	}
	return func(yield func(Value) bool) {
		switch k := v.Kind(); {
		case k == Func:
			v.iterate(func(values []Value) bool { return yield(values[0]) })
		case k == Chan:
			for x, ok := v.Recv(); ok && yield(x); x, ok = v.Recv() {
			}
		case k.isInteger():
			for i := int64(0); i < asInt(v.get()) && yield(Value{v.typ, rawOf(i), 0}); i++ {
			}
		case k == Pointer:
			for i := 0; i < v.Len() && yield(ValueOf(i)); i++ {
			}
		default:
			v.Seq2()(func(key, _ Value) bool { return yield(key) })
		}
	}
}

func (v Value) Seq2() iter.Seq2[Value, Value] {
	if !v.Type().CanSeq2() {
		panic("reflect: " + textOf(v.typ) + " cannot produce iter.Seq2[Value, Value]")
	}
	return func(yield func(Value, Value) bool) {
		switch v.Kind() {
		case Func:
			v.iterate(func(values []Value) bool { return yield(values[0], values[1]) })
		case Map:
			for at := v.MapRange(); at.Next() && yield(at.Key(), at.Value()); {
			}
		case String:
			for i, r := range v.String() {
				if !yield(ValueOf(i), ValueOf(r)) {
					return
				}
			}
		default:
			for i := 0; i < v.Len() && yield(ValueOf(i), Indirect(v).Index(i)); i++ {
			}
		}
	}
}
