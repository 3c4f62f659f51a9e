package json

import (
	"cmp"
	"encoding"
	"encoding/base64"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

func Unmarshal(data []byte, v any) error {
	root, err := parse(string(data))
	if err != nil {
		return cmp.Or(checkTarget(v), err)
	}
	return decode(root, v, decodeOptions{})
}

func checkTarget(v any) error {
	if target := reflect.ValueOf(v); target.Kind() != reflect.Pointer || target.IsNil() {
		return &InvalidUnmarshalError{reflect.TypeOf(v)}
	}
	return nil
}

type decodeOptions struct{ keepNumbers, refuseUnknown bool }

// A decoder goes on after an error, and reports the first.
type decoder struct {
	decodeOptions
	first    error
	root     *node
	rootType reflect.Type
}

func decode(root *node, v any, options decodeOptions) error {
	if err := checkTarget(v); err != nil {
		return err
	}
	d := &decoder{decodeOptions: options, root: root, rootType: reflect.TypeOf(v).Elem()}
	d.value(root, reflect.ValueOf(v))
	return d.first
}

func (d *decoder) note(err error) { d.first = cmp.Or(d.first, err) }

// pathTo lists the keys and indexes that lead from n to a value or key within it.
func (n *node) pathTo(inner *node) []string {
	at := slices.IndexFunc(n.parts, func(part *node) bool { return inner.offset < part.offset+len(part.source) })
	if inner.offset == n.offset || at == -1 {
		return nil
	}
	step := strconv.Itoa(at)
	if n.kind() == "object" {
		step = strings.ReplaceAll(strings.ReplaceAll(n.parts[at&^1].content(), "~", "~0"), "/", "~1")
	}
	return append([]string{step}, n.parts[at].pathTo(inner)...)
}

func (d *decoder) mismatch(n *node, what string, t reflect.Type, reason error) {
	if d.first != nil {
		return
	}
	err := &UnmarshalTypeError{Value: what, Type: t, Err: reason}
	if d.first = err; t == reflect.TypeFor[Number]() {
		return // In Go it reads itself, and does not know where it is.
	}
	length := len(n.source)
	if t.Kind() == reflect.Interface {
		length = 0
	} else if n.kind() == "object" || n.kind() == "array" {
		length = 1
	}
	err.Offset = int64(n.offset + length)
	if path := d.root.pathTo(n); path != nil {
		err.Struct, err.Field = d.rootType.Name(), strings.Join(path, ".")
	}
}

func (d *decoder) byMethod(n *node, v reflect.Value) bool {
	if lacksMethods(v) {
		return false
	}
	kind := n.kind()
	if isTime(v.Type()) && kind != "string" && kind != "null" {
		d.mismatch(n, kind, v.Type(), nil)
		return true
	}
	if unmarshaler, ok := as[Unmarshaler](v); ok {
		d.note(unmarshaler.UnmarshalJSON([]byte(n.source)))
		return true
	}
	unmarshaler, ok := as[encoding.TextUnmarshaler](v)
	switch {
	case !ok || kind == "null":
		return false
	case kind == "string":
		d.note(unmarshaler.UnmarshalText([]byte(n.content())))
	default:
		d.mismatch(n, kind, v.Type(), errors.New("JSON value must be string type"))
	}
	return true
}

// destination follows and makes pointers. For a null, it stops at the first that can be cleared.
func destination(v reflect.Value, null bool) reflect.Value {
	for {
		if v.Kind() == reflect.Interface && v.Elem().Kind() == reflect.Pointer && !v.Elem().IsNil() &&
			(!null || v.Elem().Elem().Kind() == reflect.Pointer) && (!v.CanAddr() || v.Elem().Interface() != v.Addr().Interface()) {
			v = v.Elem()
		}
		if v.Kind() != reflect.Pointer || null && v.CanSet() {
			return v
		}
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		v = v.Elem()
	}
}

func (d *decoder) value(n *node, v reflect.Value) {
	kind := n.kind()
	v = destination(v, kind == "null")
	if v.Kind() != reflect.Pointer && v.Kind() != reflect.Interface && d.byMethod(n, v) {
		return
	}
	switch target := v.Kind(); {
	case kind == "null":
		if target == reflect.Interface || target == reflect.Pointer || target == reflect.Map || target == reflect.Slice {
			v.SetZero()
		}
	case target == reflect.Interface && v.Type().NumMethod() == 0:
		if plain := d.plain(n); plain != nil {
			v.Set(reflect.ValueOf(plain))
		}
	case kind == "object" && target == reflect.Struct:
		for i := 0; i < len(n.parts); i += 2 {
			d.member(n.parts[i].content(), n.parts[i+1], v)
		}
	case kind == "object" && target == reflect.Map:
		d.entries(n, v)
	case kind == "array" && (target == reflect.Slice || target == reflect.Array):
		d.elements(n, v)
	case kind == "bool" && target == reflect.Bool:
		v.SetBool(n.source == "true")
	case kind == "number" && isNumeric(v):
		d.number(n, n.source, v)
	case kind == "number" && v.Type() == reflect.TypeFor[Number]():
		v.SetString(n.source)
	case kind == "string" && v.Type() == reflect.TypeFor[Number]() && !isNumber(n.content()):
		d.mismatch(n, "string "+n.source, v.Type(), strconv.ErrSyntax)
	case kind == "string" && target == reflect.String:
		v.SetString(n.content())
	case kind == "string" && target == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		if data, err := base64.StdEncoding.DecodeString(n.content()); err == nil {
			v.SetBytes(data)
		} else {
			d.mismatch(n, kind, v.Type(), err)
		}
	default:
		d.mismatch(n, kind, v.Type(), nil)
	}
}

func (d *decoder) number(n *node, written string, v reflect.Value) {
	if !setNumber(v, written) {
		d.mismatch(n, "number "+written, v.Type(), nil)
	}
}

func setNumber(v reflect.Value, source string) bool {
	if v.CanInt() {
		i, err := strconv.ParseInt(source, 10, v.Type().Bits())
		if err == nil {
			v.SetInt(i)
		}
		return err == nil
	}
	if v.CanUint() {
		u, err := strconv.ParseUint(source, 10, v.Type().Bits())
		if err == nil {
			v.SetUint(u)
		}
		return err == nil
	}
	f, err := strconv.ParseFloat(source, v.Type().Bits())
	if err == nil {
		v.SetFloat(f)
	}
	return err == nil
}

// plain is a value as an empty interface takes it.
func (d *decoder) plain(n *node) any {
	switch n.kind() {
	case "object":
		object := map[string]any{}
		for i := 0; i < len(n.parts); i += 2 {
			object[n.parts[i].content()] = d.plain(n.parts[i+1])
		}
		return object
	case "array":
		array := make([]any, len(n.parts))
		for i, part := range n.parts {
			array[i] = d.plain(part)
		}
		return array
	case "string":
		return n.content()
	case "bool":
		return n.source == "true"
	case "number":
		if d.keepNumbers {
			return Number(n.source)
		}
		if f, err := strconv.ParseFloat(n.source, 64); err == nil {
			return f
		}
		d.mismatch(n, "number "+n.source, reflect.TypeFor[float64](), nil)
		return 0.0
	}
	return nil
}
