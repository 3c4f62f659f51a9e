package template

import (
	"fmt"
	"reflect"
)

// Arguments are evaluated once the function that takes them is known.
type arguments struct {
	operands []*operand
	dot      reflect.Value
	// The result of the command before, if there is one.
	piped []reflect.Value
}

func (a arguments) count() int { return len(a.operands) + len(a.piped) }

func (e *execution) pipeline(line *pipeline, dot reflect.Value) (value reflect.Value) {
	var piped []reflect.Value
	for _, c := range line.commands {
		if e.place = c.span; c.operands[0].name == "nil" {
			e.fail("nil is not a command")
		}
		value = e.operand(c.operands[0], c.span, arguments{c.operands[1:], dot, piped})
		if value.Kind() == reflect.Interface && value.Type().NumMethod() == 0 {
			value = value.Elem()
		}
		piped = []reflect.Value{value}
	}
	for _, name := range line.variables {
		if line.assigns {
			*e.variable(name) = value
		} else {
			e.variables = append(e.variables, variable{name, value})
		}
	}
	return value
}

// operand gives the arguments to the last link of o. An error that a function returns shows whole.
func (e *execution) operand(o *operand, whole span, args arguments) (value reflect.Value) {
	none := arguments{dot: args.dot}
	switch e.place = o.span; {
	case o.isFunction() && o.fields == nil:
		return e.function(o.name, whole, args)
	case o.isFunction():
		value = e.function(o.name, whole, none)
	case o.inner != nil:
		value = e.pipeline(o.inner, args.dot)
	case o.name == ".":
		value = args.dot
	case o.name == "" || o.name == "nil":
		value = o.constant
	default:
		value = *e.variable(o.name)
	}
	for i, name := range o.fields {
		if e.place = o.span; i == len(o.fields)-1 {
			return e.member(value, name, args)
		}
		value = e.member(value, name, none)
	}
	if args.count() > 0 {
		e.fail("can't give argument to non-function %s", o.source)
	}
	return value
}

func (e *execution) member(owner reflect.Value, name string, args arguments) reflect.Value {
	if !owner.IsValid() {
		if e.family.missingKey == "error" {
			e.fail("nil data; no entry for key %q", name)
		}
		return owner
	}
	v := indirect(owner)
	receiver := v
	if v.CanAddr() && v.Kind() != reflect.Pointer {
		receiver = v.Addr()
	}
	if v.Kind() != reflect.Interface && receiver.MethodByName(name).IsValid() {
		return e.call(receiver.MethodByName(name), name, e.place, args)
	}
	value := e.field(v, owner.Type(), name)
	if args.count() > 0 {
		e.fail("%s has arguments but cannot be invoked as function", name)
	}
	return value
}

func (e *execution) field(v reflect.Value, declared reflect.Type, name string) reflect.Value {
	switch key := reflect.ValueOf(name); {
	case v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface:
		e.fail("nil pointer evaluating %s.%s", declared, name)
	case v.Kind() == reflect.Map && key.Type().AssignableTo(v.Type().Key()):
		value := v.MapIndex(key)
		if !value.IsValid() && e.family.missingKey == "error" {
			e.fail("map has no entry for key %q", name)
		}
		if !value.IsValid() && e.family.missingKey == "zero" {
			return reflect.Zero(v.Type().Elem())
		}
		return value
	case v.Kind() == reflect.Struct:
		field, found := v.Type().FieldByName(name)
		if !found {
			break
		}
		if !field.IsExported() {
			e.fail("%s is an unexported field of struct type %s", name, declared)
		}
		value, err := v.FieldByIndexErr(field.Index)
		if err != nil {
			e.fail("%v", err)
		}
		return value
	}
	e.fail("can't evaluate field %s in type %s", name, declared)
	return v
}

// A decider is "and" or "or": the truth at which it stops evaluating its arguments.
type decider bool

func (e *execution) function(name string, whole span, args arguments) (value reflect.Value) {
	f := e.family.functions[name]
	if f == nil {
		f = predefined[name]
	}
	stopAt, decides := f.(decider)
	if !decides {
		return e.call(reflect.ValueOf(f), name, whole, args)
	}
	if args.count() == 0 {
		e.fail("wrong number of args for %s: want at least 1 got 0", name)
	}
	for i := range args.count() {
		if value = e.argument(args, i); isTrue(value) == bool(stopAt) {
			break
		}
	}
	return value
}

func (e *execution) argument(args arguments, i int) reflect.Value {
	if i == len(args.operands) {
		return args.piped[0]
	}
	return e.operand(args.operands[i], args.operands[i].span, arguments{dot: args.dot})
}

func parameterType(f reflect.Type, i int) reflect.Type {
	if last := f.NumIn() - 1; f.IsVariadic() && i >= last {
		return f.In(last).Elem()
	}
	return f.In(i)
}

func takes(f reflect.Type, count int) bool {
	return count == f.NumIn() || f.IsVariadic() && count >= f.NumIn()-1
}

func (e *execution) call(f reflect.Value, name string, whole span, args arguments) reflect.Value {
	if t := f.Type(); !takes(t, args.count()) && t.IsVariadic() {
		e.fail("wrong number of args for %s: want at least %d got %d", name, t.NumIn()-1, args.count())
	} else if !takes(t, args.count()) {
		e.fail("wrong number of args for %s: want %d got %d", name, t.NumIn(), args.count())
	} else if err := checkResults(name, t); err != nil {
		e.fail("%v", err)
	}
	values := make([]reflect.Value, args.count())
	for i := range values {
		isConstant := i < len(args.operands) && args.operands[i].constant.IsValid()
		values[i] = e.fitted(e.argument(args, i), parameterType(f.Type(), i), isConstant)
	}
	result, err := callGuarded(f, values)
	if err != nil {
		e.place = whole
		e.fail("error calling %s: %w", name, err)
	}
	return result
}

func (e *execution) fitted(v reflect.Value, t reflect.Type, isConstant bool) reflect.Value {
	if t == reflect.TypeFor[reflect.Value]() {
		return reflect.ValueOf(v)
	}
	if zero := reflect.Zero(t); isConstant && classOf(zero) != "" {
		fits := classOf(v) == classOf(zero) || classOf(v) == "integer" && zero.CanFloat() || v.CanFloat() && classOf(zero) == "integer" && v.Convert(t).Convert(v.Type()).Equal(v)
		if !fits {
			e.fail("expected %s; found %s", classOf(zero), e.place.source)
		}
		return v.Convert(t)
	}
	switch v = concrete(v); {
	case !v.IsValid() && canBeNil(t):
		return reflect.Zero(t)
	case !v.IsValid():
		e.fail("invalid value; expected %s", t)
	case v.Type().AssignableTo(t):
	case v.Kind() == reflect.Pointer && v.Type().Elem().AssignableTo(t) && !v.IsNil():
		return v.Elem()
	case v.CanAddr() && v.Addr().Type().AssignableTo(t):
		return v.Addr()
	default:
		e.fail("wrong type for value; expected %s; got %s", t, v.Type())
	}
	return v
}

func checkResults(name string, f reflect.Type) error {
	if f.NumOut() != 1 && f.NumOut() != 2 {
		return fmt.Errorf("function %s has %d return values; should be 1 or 2", name, f.NumOut())
	}
	if f.NumOut() == 2 && f.Out(1) != reflect.TypeFor[error]() {
		return fmt.Errorf("invalid function signature for %s: second return value should be error; is %s", name, f.Out(1))
	}
	return nil
}

// callGuarded makes an error of a panic.
func callGuarded(f reflect.Value, args []reflect.Value) (result reflect.Value, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case error:
			err = cause
		default:
			err = fmt.Errorf("%v", cause)
		}
	}()
	results := f.Call(args)
	if len(results) == 2 {
		err, _ = results[1].Interface().(error)
	}
	if result = results[0]; result.Type() == reflect.TypeFor[reflect.Value]() {
		result = result.Interface().(reflect.Value)
	}
	return result, err
}
