package template

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
)

// Those that can fail do so by panicking, which callGuarded reports.
var predefined = FuncMap{
	"and":      decider(false),
	"or":       decider(true),
	"not":      func(v reflect.Value) bool { return !isTrue(v) },
	"call":     callValue,
	"index":    index,
	"slice":    slice,
	"len":      length,
	"print":    fmt.Sprint,
	"printf":   fmt.Sprintf,
	"println":  fmt.Sprintln,
	"html":     HTMLEscaper,
	"js":       JSEscaper,
	"urlquery": URLQueryEscaper,
	"eq":       equalsAny,
	"ne":       func(a, b reflect.Value) bool { return !equal(a, b) },
	"lt":       ordering(-1),
	"le":       ordering(-1, 0),
	"gt":       ordering(1),
	"ge":       ordering(0, 1),
}

func classOf(v reflect.Value) string {
	switch {
	case v.Kind() == reflect.Bool || v.Kind() == reflect.String:
		return v.Kind().String()
	case v.CanInt() || v.CanUint():
		return "integer"
	case v.CanFloat():
		return "float"
	case v.CanComplex():
		return "complex"
	}
	return ""
}

func canBeNil(t reflect.Type) bool {
	return slices.Contains([]reflect.Kind{reflect.Chan, reflect.Func, reflect.Interface, reflect.Map, reflect.Pointer, reflect.Slice}, t.Kind())
}

func isNil(v reflect.Value) bool { return !v.IsValid() || canBeNil(v.Type()) && v.IsNil() }

// signAndBits lets signed and unsigned integers be compared with each other.
func signAndBits(v reflect.Value) (sign int, bits uint64) {
	if v.CanUint() {
		return 0, v.Uint()
	}
	return int(v.Int() >> 63), uint64(v.Int())
}

func incompatible(a, b reflect.Value) error {
	return fmt.Errorf("incompatible types for comparison: %s and %s", a.Type(), b.Type())
}

func compare(a, b reflect.Value) (int, error) {
	switch class := classOf(a); {
	case class == "" || classOf(b) == "":
	case class != classOf(b):
		return 0, incompatible(a, b)
	case class == "string":
		return cmp.Compare(a.String(), b.String()), nil
	case class == "float":
		return cmp.Compare(a.Float(), b.Float()), nil
	case class == "integer":
		signA, bitsA := signAndBits(a)
		signB, bitsB := signAndBits(b)
		return cmp.Or(cmp.Compare(signA, signB), cmp.Compare(bitsA, bitsB)), nil
	}
	return 0, errors.New("invalid type for comparison")
}

func ordering(accepted ...int) func(a, b reflect.Value) (bool, error) {
	return func(a, b reflect.Value) (bool, error) {
		order, err := compare(concrete(a), concrete(b))
		return slices.Contains(accepted, order), err
	}
}

func equal(a, b reflect.Value) bool {
	a, b = concrete(a), concrete(b)
	switch order, err := compare(a, b); {
	case err == nil:
		return order == 0
	case isNil(a) || isNil(b):
		return isNil(a) && isNil(b)
	case classOf(a) != classOf(b):
		panic(incompatible(a, b))
	case classOf(a) != "":
		return a.Equal(b.Convert(a.Type()))
	case !b.Type().Comparable():
		panic(fmt.Errorf("non-comparable type %s: %v", b, b.Type()))
	}
	return a.Equal(b)
}

func equalsAny(a reflect.Value, others ...reflect.Value) bool {
	if len(others) == 0 {
		panic("missing argument for comparison")
	}
	return slices.ContainsFunc(others, func(b reflect.Value) bool { return equal(a, b) })
}

// container is what a function of that name works on.
func container(name string, v reflect.Value) reflect.Value {
	if v = indirect(concrete(v)); !v.IsValid() {
		panic(name + " of untyped nil")
	} else if v.Kind() == reflect.Pointer {
		panic(name + " of nil pointer")
	}
	return v
}

func isSequence(v reflect.Value) bool {
	return v.Kind() == reflect.Array || v.Kind() == reflect.Slice || v.Kind() == reflect.String
}

func length(v reflect.Value) int {
	if v = container("len", v); !isSequence(v) && v.Kind() != reflect.Map && v.Kind() != reflect.Chan {
		panic("len of type " + v.Type().String())
	}
	return v.Len()
}

func position(v reflect.Value, most int) int {
	if v = concrete(v); !v.IsValid() {
		panic("cannot index slice/array with nil")
	} else if classOf(v) != "integer" {
		panic("cannot index slice/array with type " + v.Type().String())
	}
	_, bits := signAndBits(v)
	if bits > uint64(most) {
		panic(fmt.Sprint("index out of range: ", int(bits)))
	}
	return int(bits)
}

func assigned(v reflect.Value, t reflect.Type) (reflect.Value, error) {
	switch v = concrete(v); {
	case !v.IsValid() && canBeNil(t):
		return reflect.Zero(t), nil
	case !v.IsValid():
		return v, fmt.Errorf("value is nil; should be of type %s", t)
	case v.Type().AssignableTo(t), classOf(v) == "integer" && classOf(reflect.Zero(t)) == "integer":
		return v.Convert(t), nil
	}
	return v, fmt.Errorf("value has type %s; should be %s", v.Type(), t)
}

func index(v reflect.Value, keys ...reflect.Value) reflect.Value {
	for _, key := range keys {
		switch v = container("index", v); {
		case isSequence(v):
			v = v.Index(position(key, v.Len()))
		case v.Kind() == reflect.Map:
			key, err := assigned(key, v.Type().Key())
			if err != nil {
				panic(err)
			}
			absent := reflect.Zero(v.Type().Elem())
			if v = v.MapIndex(key); !v.IsValid() {
				v = absent
			}
		default:
			panic("can't index item of type " + v.Type().String())
		}
	}
	return v
}

func slice(v reflect.Value, indexes ...reflect.Value) reflect.Value {
	if v = container("slice", v); !isSequence(v) {
		panic("can't slice item of type " + v.Type().String())
	}
	if len(indexes) > 3 {
		panic(fmt.Sprint("too many slice indexes: ", len(indexes)))
	}
	bounds, most := []int{0, v.Len(), 0}, v.Len()
	if v.Kind() != reflect.String {
		most = v.Cap()
	}
	for i, bound := range indexes {
		bounds[i] = position(bound, most)
	}
	if bounds[0] > bounds[1] {
		panic(fmt.Sprintf("invalid slice index: %d > %d", bounds[0], bounds[1]))
	}
	if len(indexes) == 3 {
		return v.Slice3(bounds[0], bounds[1], bounds[2])
	}
	return v.Slice(bounds[0], bounds[1])
}

func callValue(f reflect.Value, args ...reflect.Value) (result reflect.Value, err error) {
	if f = concrete(f); !f.IsValid() {
		return f, errors.New("call of nil")
	} else if f.Kind() != reflect.Func {
		return f, fmt.Errorf("non-function of type %s", f.Type())
	} else if !takes(f.Type(), len(args)) {
		return f, fmt.Errorf("wrong number of args: got %d want %d", len(args), f.Type().NumIn())
	} else if err = checkResults("value", f.Type()); err != nil {
		return f, err
	}
	for i := range args {
		if args[i], err = assigned(args[i], parameterType(f.Type(), i)); err != nil {
			return f, fmt.Errorf("arg %d: %w", i, err)
		}
	}
	return callGuarded(f, args)
}
