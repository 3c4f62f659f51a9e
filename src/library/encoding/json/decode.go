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
		return err
	}
	return decode(root, v, decodeOptions{})
}

type decodeOptions struct{ keepNumbers, refuseUnknown bool }

type decoder struct {
	decodeOptions
	// The first error that decoding could go on after.
	first error
	// Where it is: the innermost struct, and the names of the fields that lead there.
	structName string
	fields     []string
}

func decode(root *node, v any, options decodeOptions) error {
	target := reflect.ValueOf(v)
	if target.Kind() != reflect.Pointer || target.IsNil() {
		return &InvalidUnmarshalError{reflect.TypeOf(v)}
	}
	d := &decoder{decodeOptions: options, fields: make([]string, 0, 8)}
	err := attempt(func() { d.value(root, target) })
	return cmp.Or(err, d.first)
}

func (d *decoder) note(err error) { d.first = cmp.Or(d.first, err) }

func (d *decoder) mismatch(n *node, what string, t reflect.Type) {
	offset := n.offset + len(n.source)
	if n.kind() == "object" || n.kind() == "array" {
		offset = n.offset + 1
	}
	d.note(&UnmarshalTypeError{what, t, int64(offset), d.structName, strings.Join(d.fields, ".")})
}

// checkMethod adds the place to a type error that a method reports.
func (d *decoder) checkMethod(err error) {
	if mismatch, ok := err.(*UnmarshalTypeError); ok && len(d.fields) > 0 {
		mismatch.Struct = d.structName
		mismatch.Field = strings.TrimSuffix(strings.Join(d.fields, ".")+"."+mismatch.Field, ".")
	}
	check(err)
}

func (d *decoder) byMethod(n *node, v reflect.Value, declared reflect.Type) bool {
	if lacksMethods(v) {
		return false
	}
	if unmarshaler, ok := as[Unmarshaler](v); ok {
		d.checkMethod(unmarshaler.UnmarshalJSON([]byte(n.source)))
		return true
	}
	unmarshaler, ok := as[encoding.TextUnmarshaler](v)
	switch {
	case !ok || n.kind() == "null":
		return false
	case n.kind() == "string":
		d.checkMethod(unmarshaler.UnmarshalText([]byte(n.content())))
	default:
		d.mismatch(n, n.kind(), declared)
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
	declared, kind := v.Type(), n.kind()
	v = destination(v, kind == "null")
	if v.Kind() != reflect.Pointer && v.Kind() != reflect.Interface && d.byMethod(n, v, declared) {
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
	case kind == "object" && target == reflect.Map && isKeyType[encoding.TextUnmarshaler](v.Type().Key(), reflect.PointerTo(v.Type().Key())):
		d.entries(n, v)
	case kind == "array" && (target == reflect.Slice || target == reflect.Array):
		d.elements(n, v)
	case kind == "bool" && target == reflect.Bool:
		v.SetBool(n.source == "true")
	case kind == "number" && (v.CanInt() || v.CanUint() || v.CanFloat()):
		if !setNumber(v, n.source) {
			d.mismatch(n, "number "+n.source, v.Type())
		}
	case kind == "number" && v.Type() == reflect.TypeFor[Number]():
		v.SetString(n.source)
	case kind == "string" && target == reflect.String:
		if v.Type() == reflect.TypeFor[Number]() && !isNumber(n.content()) {
			check(errors.New("json: invalid number literal, trying to unmarshal " + strconv.Quote(n.source) + " into Number"))
		}
		v.SetString(n.content())
	case kind == "string" && target == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		if data, err := base64.StdEncoding.DecodeString(n.content()); err == nil {
			v.SetBytes(data)
		} else {
			d.note(err)
		}
	default:
		d.mismatch(n, kind, v.Type())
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
		d.mismatch(&node{source: n.source, offset: n.offset + 1}, "number "+n.source, reflect.TypeFor[float64]())
	}
	return nil
}

func (d *decoder) elements(n *node, v reflect.Value) {
	if count := len(n.parts); v.Kind() == reflect.Slice && count == 0 {
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	} else if v.Kind() == reflect.Slice {
		// As in Go, what lies within the capacity is decoded into, and it grows as by single appends.
		for v.Cap() < count {
			v.SetLen(v.Cap())
			v.Grow(1)
		}
		v.SetLen(count)
	}
	for i := range v.Len() {
		if i < len(n.parts) {
			d.value(n.parts[i], v.Index(i))
		} else {
			v.Index(i).SetZero()
		}
	}
}

func (d *decoder) entries(n *node, v reflect.Value) {
	if v.IsNil() {
		v.Set(reflect.MakeMap(v.Type()))
	}
	for i := 0; i < len(n.parts); i += 2 {
		name, key, element := n.parts[i], reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		d.value(n.parts[i+1], element)
		if _, ok := as[encoding.TextUnmarshaler](key); ok {
			d.byMethod(name, key, key.Type())
		} else if key.Kind() == reflect.String {
			key.SetString(name.content())
		} else if !setNumber(key, name.content()) {
			d.mismatch(&node{source: `"`, offset: name.offset}, "number "+name.content(), key.Type())
			continue
		}
		v.SetMapIndex(key, element)
	}
}

func (d *decoder) member(name string, n *node, v reflect.Value) {
	members := membersOf(v.Type())
	at := slices.IndexFunc(members, func(m *member) bool { return m.name == name })
	if at == -1 {
		at = slices.IndexFunc(members, func(m *member) bool { return strings.EqualFold(m.name, name) })
	}
	if at == -1 {
		if d.refuseUnknown {
			d.note(errors.New("json: unknown field " + strconv.Quote(name)))
		}
		return
	}
	m, outerName, outerFields := members[at], d.structName, d.fields
	defer func() { d.structName, d.fields = outerName, outerFields }()
	d.structName = v.Type().Name()
	for _, i := range m.path[:len(m.path)-1] {
		d.fields = append(d.fields, v.Type().Field(i).Name)
		if v = v.Field(i); isNil(v) && !v.CanSet() {
			d.note(errors.New("json: cannot set embedded pointer to unexported struct: " + v.Type().Elem().String()))
			return
		}
		v = destination(v, false)
	}
	d.fields = append(d.fields, m.name)
	if v = v.Field(m.path[len(m.path)-1]); m.quoted && n.kind() != "null" {
		d.quoted(n, v)
	} else {
		d.value(n, v)
	}
}

// quoted decodes a field that has the option "string".
func (d *decoder) quoted(n *node, v reflect.Value) {
	misuse := func(what string) error {
		return errors.New("json: invalid use of ,string struct tag, trying to unmarshal " + what + " into " + v.Type().String())
	}
	if n.kind() != "string" {
		d.note(misuse("unquoted value"))
		return
	}
	content := n.content()
	inner := &node{source: content, offset: n.offset + len(n.source) - len(content)}
	if content == "" {
		d.note(misuse(`""`))
		return
	}
	v = destination(v, inner.kind() == "null")
	switch kind, valid := inner.kind(), Valid([]byte(content)); {
	case kind == "null" && valid, kind == "bool" && valid && v.Kind() == reflect.Bool, kind == "string" && valid:
		d.value(inner, v)
	case kind == "null" || kind == "bool":
		d.note(misuse(strconv.Quote(content)))
	case (content[0] == '-' || isDigit(content[0])) && v.Kind() != reflect.Bool && v.Type() != reflect.TypeFor[string]():
		d.value(inner, v)
	default:
		check(misuse(strconv.Quote(content)))
	}
}
