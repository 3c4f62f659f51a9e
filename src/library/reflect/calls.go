package reflect

import "iter"

type Method struct {
	Name    string
	PkgPath string
	Type    Type
	Func    Value
	Index   int
}

func (m Method) IsExported() bool { return m.PkgPath == "" }

func (t *rtype) NumMethod() int            { return methodCount(t) }
func (t *rtype) Methods() iter.Seq[Method] { return each(methodCount(t), t.Method) }

func (t *rtype) Method(i int) Method {
	if i < 0 || i >= methodCount(t) {
		if kindOf(t) == Interface {
			return Method{}
		}
		panic("reflect: Method index out of range")
	}
	name, pkgPath, signature := methodOf(t, i)
	if kindOf(t) == Interface {
		return Method{name, pkgPath, signature, Value{}, i}
	}
	params := append([]*rtype{t}, paramsOf(signature)...)
	typ := funcType(t, params, resultsOf(signature), isVariadic(signature))
	return Method{name, pkgPath, typ, Value{typ, methodCode(t, i), 0}, i}
}

func (t *rtype) methodIndex(name string) int {
	for i := range methodCount(t) {
		if other, _, _ := methodOf(t, i); other == name {
			return i
		}
	}
	return -1
}

func (t *rtype) MethodByName(name string) (Method, bool) {
	if i := t.methodIndex(name); i >= 0 {
		return t.Method(i), true
	}
	return Method{}, false
}

func (v Value) NumMethod() int { return methodCount(v.check(v.typ != nil, "NumMethod")) }

func (v Value) Method(i int) Value {
	if i >= methodCount(v.check(v.typ != nil, "Method")) || i < 0 {
		panic("reflect: Method index out of range")
	}
	name, pkgPath, signature := methodOf(v.typ, i)
	switch {
	case v.Kind() != Interface:
		return Value{signature, bindReceiver(methodCode(v.typ, i), v.frozen()), v.flags.inherited()}
	case v.IsNil():
		panic("reflect: Method on nil interface value")
	case pkgPath != "":
		return Value{signature, nil, hiddenField}
	}
	method := v.Elem().MethodByName(name)
	if selected := selectedMethodType(v.typ, i); selected != signature {
		// Each self result is put in the interface.
		boxing := MakeFunc(selected, func(args []Value) []Value { return method.call(args, "Call") })
		boxing.flags = method.flags
		return boxing
	}
	return method
}

func (v Value) MethodByName(name string) Value {
	if i := v.check(v.typ != nil, "MethodByName").methodIndex(name); i >= 0 {
		return v.Method(i)
	}
	return Value{}
}

func (v Value) Methods() iter.Seq2[Method, Value] {
	return func(yield func(Method, Value) bool) {
		for i := 0; i < v.NumMethod() && yield(v.typ.Method(i), v.Method(i)); i++ {
		}
	}
}

func (v Value) Call(in []Value) []Value {
	t := v.require(Func, "Call")
	if last := len(paramsOf(t)) - 1; isVariadic(t) && len(in) >= last {
		requireArguments(in[:last], paramsOf(t), "Call")
		rest := MakeSlice(paramsOf(t)[last], len(in)-last, len(in)-last)
		for i, x := range in[last:] {
			if element := elementOf(rest.typ); x.typ != nil && !isAssignable(x.typ, element) {
				panic("reflect: cannot use " + textOf(x.typ) + " as type " + textOf(element) + " in Call")
			}
			rest.Index(i).Set(x.argument("Call"))
		}
		in = append(in[:last:last], rest)
	}
	return v.call(in, "Call")
}

func (v Value) CallSlice(in []Value) []Value {
	if !isVariadic(v.require(Func, "CallSlice")) {
		panic("reflect: CallSlice of non-variadic function")
	}
	return v.call(in, "CallSlice")
}

func (v Value) argument(method string) Value {
	if v.typ == nil {
		panic("reflect: " + method + " using zero Value argument")
	}
	v.requireExported(method)
	return v
}

func requireArguments(in []Value, params []*rtype, method string) {
	for i, x := range in {
		if !isAssignable(x.argument(method).typ, params[i]) {
			panic("reflect: " + method + " using " + textOf(x.typ) + " as type " + textOf(params[i]))
		}
	}
}

func (v Value) call(in []Value, method string) []Value {
	params := paramsOf(v.typ)
	switch v.requireExported(method); {
	case v.IsNil():
		panic("reflect.Value.Call: call of nil function")
	case len(in) < len(params):
		panic("reflect: " + method + " with too few input arguments")
	case len(in) > len(params):
		panic("reflect: " + method + " with too many input arguments")
	}
	requireArguments(in, params, method)
	args := make([]raw, len(in))
	for i, x := range in {
		args[i] = x.assignedTo(params[i], method)
	}
	packed := apply(v.get(), listOf(args))
	switch results := resultsOf(v.typ); len(results) {
	case 0:
		return nil
	case 1:
		return []Value{{results[0], packed, 0}}
	default:
		return valuesOf(results, wholeSlice(packed))
	}
}

func valuesOf(types []*rtype, data []raw) []Value {
	values := make([]Value, len(types))
	for i, t := range types {
		values[i] = Value{t, data[i], 0}
	}
	return values
}

func MakeFunc(typ Type, fn func(args []Value) (results []Value)) Value {
	if typ.Kind() != Func {
		panic("reflect: call of MakeFunc with non-Func type")
	}
	t := typ.common()
	return Value{t, makeFunction(len(paramsOf(t)), func(args []raw) raw {
		types, out := resultsOf(t), fn(valuesOf(paramsOf(t), args))
		if len(out) != len(types) {
			panic("reflect: wrong return count from function created by MakeFunc")
		}
		results := make([]raw, len(out))
		for i, x := range out {
			if x.typ == nil {
				panic("reflect: function created by MakeFunc returned zero Value")
			}
			results[i] = x.assignedTo(types[i], "reflect.MakeFunc")
		}
		if len(results) == 1 {
			return results[0]
		}
		return listOf(results)
	}), 0}
}
