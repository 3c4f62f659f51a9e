// Package json converts between Go values and JSON.
package json

import (
	"cmp"
	"encoding/json/jsontext"
	second "encoding/json/v2"
	"reflect"
	"strconv"
	"strings"
)

type (
	Marshaler   = second.Marshaler
	Unmarshaler = second.Unmarshaler
	RawMessage  = jsontext.Value
)

type Number string

func (n Number) String() string            { return string(n) }
func (n Number) Int64() (int64, error)     { return strconv.ParseInt(string(n), 10, 64) }
func (n Number) Float64() (float64, error) { return strconv.ParseFloat(string(n), 64) }

type SyntaxError struct {
	msg    string
	Offset int64
}

func (e *SyntaxError) Error() string { return e.msg }

type UnsupportedTypeError struct{ Type reflect.Type }

func (e *UnsupportedTypeError) Error() string { return "json: unsupported type: " + e.Type.String() }

type UnsupportedValueError struct {
	Value reflect.Value
	Str   string
}

func (e *UnsupportedValueError) Error() string { return "json: unsupported value: " + e.Str }

type MarshalerError struct {
	Type   reflect.Type
	Err    error
	method string
}

func (e *MarshalerError) Unwrap() error { return e.Err }

func (e *MarshalerError) Error() string {
	return "json: error calling " + cmp.Or(e.method, "MarshalJSON") + " for type " + e.Type.String() + ": " + e.Err.Error()
}

type InvalidUnmarshalError struct{ Type reflect.Type }

func (e *InvalidUnmarshalError) Error() string {
	switch {
	case e.Type == nil:
		return "json: Unmarshal(nil)"
	case e.Type.Kind() == reflect.Pointer:
		return "json: Unmarshal(nil " + e.Type.String() + ")"
	}
	return "json: Unmarshal(non-pointer " + e.Type.String() + ")"
}

type UnmarshalTypeError struct {
	Value  string
	Type   reflect.Type
	Offset int64
	Struct string
	Field  string
	Err    error
}

func (e *UnmarshalTypeError) Unwrap() error { return e.Err }

func (e *UnmarshalTypeError) Error() string {
	target, reason := e.Struct+"."+e.Field, ""
	if target == "." {
		target = "Go value"
	} else if withoutIndex := strings.TrimRight(target, "0123456789"); withoutIndex == target || !strings.HasSuffix(withoutIndex, ".") {
		target = "Go struct field " + target
	}
	if e.Err != nil {
		reason = ": " + e.Err.Error()
	}
	return "json: cannot unmarshal " + e.Value + " into " + target + " of type " + e.Type.String() + reason
}

// isTime is true of time.Time, which Go's package reads and writes itself, with errors of its own.
func isTime(t reflect.Type) bool { return t.Name() == "Time" && t.PkgPath() == "time" }

// An abandoned is the panic that ends an encoding or a decoding.
type abandoned struct{ err error }

func check(err error) {
	if err != nil {
		panic(abandoned{err})
	}
}

func attempt(work func()) (err error) {
	defer func() {
		cause := recover()
		if failure, ok := cause.(abandoned); ok {
			err = failure.err
		} else if cause != nil {
			panic(cause)
		}
	}()
	work()
	return nil
}

// Nothing returns these two any more, but older code still looks for them.

type InvalidUTF8Error struct{ S string }

func (e *InvalidUTF8Error) Error() string {
	return "json: invalid UTF-8 in string: " + strconv.Quote(e.S)
}

type UnmarshalFieldError struct {
	Key   string
	Type  reflect.Type
	Field reflect.StructField
}

func (e *UnmarshalFieldError) Error() string {
	return "json: cannot unmarshal object key " + strconv.Quote(e.Key) + " into unexported field " + e.Field.Name + " of type " + e.Type.String()
}
