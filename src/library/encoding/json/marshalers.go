package json

import (
	"encoding"
	"errors"
	"reflect"
	"strings"
)

func promisesMarshaling(t reflect.Type) bool {
	return t.NumMethod() > 0 && (t.Implements(reflect.TypeFor[Marshaler]()) || t.Implements(reflect.TypeFor[encoding.TextMarshaler]()) ||
		t.Implements(reflect.TypeFor[encoding.TextAppender]()))
}

func checkMethod(v reflect.Value, method string, err error) {
	if err == nil {
		return
	}
	if v = reflect.Indirect(v); isTime(v.Type()) {
		err = errors.New(strings.TrimPrefix(err.Error(), "Time.MarshalJSON: "))
	}
	check(&MarshalerError{reflect.PointerTo(v.Type()), err, method})
}

// textOf is the value as its own method writes it.
func textOf(v reflect.Value) (written string, ok bool) {
	if appender, ok := as[encoding.TextAppender](v); ok {
		data, err := appender.AppendText(nil)
		checkMethod(v, "AppendText", err)
		return string(data), true
	}
	marshaler, ok := as[encoding.TextMarshaler](v)
	if !ok {
		return "", false
	}
	data, err := marshaler.MarshalText()
	checkMethod(v, "MarshalText", err)
	return string(data), true
}

func (e *encoder) byMethod(v reflect.Value) (written string, ok bool) {
	if lacksMethods(v) {
		return "", false
	}
	marshaler, ok := as[Marshaler](v)
	if !ok {
		written, ok = textOf(v)
		return quote(written, e.forHTML), ok
	}
	data, err := marshaler.MarshalJSON()
	if err == nil {
		written, err = compacted(string(data))
	}
	if checkMethod(v, "MarshalJSON", err); e.forHTML {
		written = safeForHTML(written)
	}
	return written, true
}
