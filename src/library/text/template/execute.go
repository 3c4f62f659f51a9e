package template

import (
	"cmp"
	"fmt"
	"io"
	"iter"
	"reflect"
	"slices"
	"strings"
)

const deepest = 100_000

type variable struct {
	name  string
	value reflect.Value
}

// An execution is one run of one template's body.
type execution struct {
	*Template
	out       io.Writer
	variables []variable
	depth     int
	// What was evaluated last.
	place span
}

func execute(t *Template, out io.Writer, dot reflect.Value, depth int) {
	e := &execution{Template: t, out: out, variables: []variable{{"$", dot}}, depth: depth}
	e.run(t.body.steps, dot)
}

func (e *execution) fail(format string, args ...any) {
	from, at := e.body.origin, e.place.at
	column := at - strings.LastIndex(from.text[:at], "\n") - 1
	args = append([]any{from.name, from.line(at), column, e.name, e.place.source}, args...)
	panic(failure{ExecError{e.name, fmt.Errorf("template: %s:%d:%d: executing %q at <%s>: "+format, args...)}})
}

func (e *execution) write(s string) {
	if _, err := io.WriteString(e.out, s); err != nil {
		panic(failure{err})
	}
}

// run returns "break" or "continue" if it meets one.
func (e *execution) run(steps []*step, dot reflect.Value) (jump string) {
	for _, s := range steps {
		switch s.keyword {
		case "text":
			e.write(s.text)
		case "break", "continue":
			return s.keyword
		case "template":
			e.invoke(s, dot)
		case "":
			if value := e.pipeline(s.pipeline, dot); s.pipeline.variables == nil {
				e.print(s, value)
			}
		default:
			outer := len(e.variables)
			jump = e.branch(s, dot)
			if e.variables = e.variables[:outer]; jump != "" {
				return jump
			}
		}
	}
	return ""
}

func (e *execution) print(s *step, value reflect.Value) {
	shown := printable(value)
	switch shown.(type) {
	case error, fmt.Stringer:
	default:
		if kind := reflect.ValueOf(shown).Kind(); kind == reflect.Chan || kind == reflect.Func {
			e.place = s.span
			e.fail("can't print %s of type %s", s.span.source, value.Type())
		}
	}
	e.write(fmt.Sprint(shown))
}

func (e *execution) invoke(s *step, dot reflect.Value) {
	e.place = s.span
	callee := e.Lookup(s.text)
	if callee == nil {
		e.fail("template %q not defined", s.text)
	}
	if e.depth == deepest {
		e.fail("exceeded maximum template depth (%d)", deepest)
	}
	var argument reflect.Value
	if s.pipeline != nil {
		argument = e.pipeline(s.pipeline, dot)
	}
	execute(callee, e.out, argument, e.depth+1)
}

func (e *execution) branch(s *step, dot reflect.Value) (jump string) {
	switch value := e.pipeline(s.pipeline, dot); {
	case s.keyword == "if" && isTrue(value):
		return e.run(s.then, dot)
	case s.keyword == "with" && isTrue(value):
		return e.run(s.then, value)
	case s.keyword == "range" && e.loop(s, value):
		return ""
	}
	return e.run(s.otherwise, dot)
}

func (e *execution) loop(s *step, over reflect.Value) (ran bool) {
	names, outer := s.pipeline.variables, len(e.variables)
	for key, element := range e.elements(indirect(over), len(names) == 2) {
		ran, e.variables = true, e.variables[:outer]
		for i, name := range names {
			*e.variable(name) = []reflect.Value{key, element}[2-len(names)+i]
		}
		if e.run(s.then, element) == "break" {
			break
		}
	}
	return ran
}

func (e *execution) elements(v reflect.Value, withKeys bool) iter.Seq2[reflect.Value, reflect.Value] {
	return func(yield func(key, element reflect.Value) bool) {
		switch kind := v.Kind(); {
		case kind == reflect.Invalid, kind == reflect.Chan && v.IsNil():
		case kind == reflect.Chan && v.Type().ChanDir() == reflect.SendDir:
			e.fail("range over send-only channel %v", v)
		case kind == reflect.Map:
			keys := v.MapKeys()
			slices.SortFunc(keys, compareKeys)
			for i := 0; i < len(keys) && yield(keys[i], v.MapIndex(keys[i])); i++ {
			}
		case kind == reflect.Slice, kind == reflect.Array, kind == reflect.Func && withKeys && v.Type().CanSeq2():
			v.Seq2()(yield)
		case withKeys && kind != reflect.Chan && kind != reflect.String && v.Type().CanSeq():
			e.fail("can't use %v to iterate over more than one variable", v)
		case kind == reflect.Func && v.Type().CanSeq2():
			v.Seq2()(func(key, _ reflect.Value) bool { return yield(key, key) })
		case kind != reflect.String && v.Type().CanSeq():
			count := -1
			v.Seq()(func(element reflect.Value) bool {
				count++
				return yield(reflect.ValueOf(count), element)
			})
		default:
			e.fail("range can't iterate over %v", v)
		}
	}
}

func compareKeys(a, b reflect.Value) int {
	if order, err := compare(a, b); err == nil {
		return order
	}
	return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b))
}

func (e *execution) variable(name string) *reflect.Value {
	for i := len(e.variables) - 1; i >= 0; i-- {
		if e.variables[i].name == name {
			return &e.variables[i].value
		}
	}
	e.fail("undefined variable: %s", name)
	return nil
}

// indirect follows pointers and interfaces, up to one that is nil.
func indirect(v reflect.Value) reflect.Value {
	for (v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface) && !v.IsNil() {
		v = v.Elem()
	}
	return v
}

func concrete(v reflect.Value) reflect.Value {
	if v.Kind() == reflect.Interface {
		return v.Elem()
	}
	return v
}

func printable(v reflect.Value) any {
	if v = indirect(v); !v.IsValid() {
		return "<no value>"
	}
	if v.CanAddr() {
		switch pointer := v.Addr().Interface(); pointer.(type) {
		case error, fmt.Stringer:
			return pointer
		}
	}
	return v.Interface()
}

func isTrue(v reflect.Value) bool {
	switch v = concrete(v); v.Kind() {
	case reflect.Invalid:
		return false
	case reflect.Struct:
		return true
	case reflect.Array, reflect.Slice, reflect.Map:
		return v.Len() > 0
	}
	return !v.IsZero()
}

func IsTrue(val any) (truth, ok bool) { return isTrue(reflect.ValueOf(val)), true }
