package json

import (
	"cmp"
	"encoding"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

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
		key, element := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		if d.key(n.parts[i], key) {
			d.value(n.parts[i+1], element)
			v.SetMapIndex(key, element)
		}
	}
}

// key reports whether the name could be made a key.
func (d *decoder) key(name *node, key reflect.Value) bool {
	earlier := d.first
	d.first = nil
	if unmarshaler, ok := as[encoding.TextUnmarshaler](key); ok && key.Kind() != reflect.Pointer {
		d.note(unmarshaler.UnmarshalText([]byte(name.content())))
	} else if isNumeric(key) {
		d.number(name, name.content(), key)
	} else {
		d.value(name, key)
	}
	isRead := d.first == nil
	d.first = cmp.Or(earlier, d.first)
	return isRead
}

func (d *decoder) member(name string, n *node, v reflect.Value) {
	members, outer := membersOf(v.Type()), v.Type()
	at := len(members) - 1
	for at >= 0 && members[at].name != name {
		at--
	}
	if at == -1 {
		at = slices.IndexFunc(members, func(m *member) bool { return strings.EqualFold(m.name, name) })
	}
	if at == -1 {
		if d.refuseUnknown {
			d.note(errors.New("json: unknown field " + strconv.Quote(name)))
		}
		return
	}
	m := members[at]
	for _, i := range m.path[:len(m.path)-1] {
		if v = v.Field(i); isNil(v) && !v.CanSet() {
			d.mismatch(n, n.kind(), outer, errUnexported)
			return
		}
		v = destination(v, false)
	}
	if v = v.Field(m.path[len(m.path)-1]); isNil(v) && !v.CanSet() {
		d.mismatch(n, n.kind(), outer, errUnexported)
	} else if m.quoted && n.kind() != "null" {
		d.quoted(n, v)
	} else {
		d.value(n, v)
	}
}

var errUnexported = errors.New("cannot set embedded pointer to unexported struct type")

// quoted decodes a field that has the option "string".
func (d *decoder) quoted(n *node, field reflect.Value) {
	v := destination(field, false)
	if d.byMethod(n, v) {
		return
	}
	if n.kind() != "string" {
		d.mismatch(n, n.kind(), v.Type(), nil)
		return
	}
	switch content := n.content(); {
	case v.Type() == reflect.TypeFor[Number]():
		d.value(n, v)
	case content == "null":
		d.value(&node{source: content}, field)
	case isNumeric(v):
		d.number(n, content, v)
	case v.Kind() == reflect.String:
		if inner, err := parseString(content); err == nil {
			v.SetString(inner.content())
		} else {
			d.mismatch(n, "string", v.Type(), err)
		}
	case content == "true" || content == "false":
		v.SetBool(content == "true")
	default:
		d.mismatch(n, "string "+n.source, v.Type(), strconv.ErrSyntax)
	}
}

func parseString(source string) (*node, error) {
	if p := (&parser{data: source}); p.peek() != '"' {
		return nil, attempt(func() { p.refuse("looking for beginning of object key string") })
	}
	return parse(source)
}
