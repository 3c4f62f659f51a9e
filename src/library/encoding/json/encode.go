package json

import (
	"encoding/base64"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

func Marshal(v any) ([]byte, error) {
	written, err := encode(v, true)
	if err != nil {
		return nil, err
	}
	return []byte(written), nil
}

func MarshalIndent(v any, prefix, indent string) ([]byte, error) {
	written, err := encode(v, true)
	if err == nil {
		written, err = indented(written, prefix, indent)
	}
	if err != nil {
		return nil, err
	}
	return []byte(written), nil
}

func encode(v any, forHTML bool) (written string, err error) {
	e := &encoder{forHTML: forHTML, visiting: map[reference]bool{}}
	err = attempt(func() { written = e.value(reflect.ValueOf(v), false) })
	return written, err
}

type encoder struct {
	forHTML  bool
	depth    int
	visiting map[reference]bool
}

type reference struct {
	of      reflect.Type
	address uintptr
	length  int
}

// Looking for cycles costs time, so it starts only this deep.
const suspiciousDepth = 100

// as gives v, or else its address, as an I.
func as[I any](v reflect.Value) (I, bool) {
	if v.CanInterface() && v.CanAddr() && v.Kind() != reflect.Pointer && v.Kind() != reflect.Interface {
		v = v.Addr()
	}
	var value any
	if v.CanInterface() {
		value = v.Interface()
	}
	converted, ok := value.(I)
	return converted, ok
}

// lacksMethods is a quick test that is true for most types that are not declared in a package.
func lacksMethods(v reflect.Value) bool {
	kind := v.Kind()
	return kind != reflect.Struct && kind != reflect.Pointer && kind != reflect.Interface && v.Type().PkgPath() == ""
}

func isNil(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return v.IsNil()
	}
	return !v.IsValid()
}

func (e *encoder) value(v reflect.Value, quoted bool) string {
	if isNil(v) {
		return "null"
	}
	// An interface that has the method calls it even on a nil pointer.
	if v.Kind() == reflect.Interface && !promisesMarshaling(v.Type()) {
		return e.value(v.Elem(), false)
	}
	if written, ok := e.byMethod(v); ok {
		return written
	}
	switch kind := v.Kind(); {
	case isScalar(kind) && quoted:
		return quote(e.scalar(v), false)
	case isScalar(kind):
		return e.scalar(v)
	case kind == reflect.Struct:
		return e.object(v)
	case kind == reflect.Array:
		return e.array(v)
	case kind != reflect.Pointer && kind != reflect.Slice && kind != reflect.Map:
		check(&UnsupportedTypeError{v.Type()})
	case v.IsNil():
		return "null"
	}
	return e.referenced(v, quoted)
}

func (e *encoder) referenced(v reflect.Value, quoted bool) (written string) {
	if e.depth++; e.depth > suspiciousDepth {
		here := reference{of: v.Type(), address: v.Pointer()}
		if v.Kind() == reflect.Slice {
			here.length = v.Len()
		}
		if e.visiting[here] {
			check(&UnsupportedValueError{v, "encountered a cycle via " + v.Type().String()})
		}
		e.visiting[here] = true
		defer delete(e.visiting, here)
	}
	switch {
	case v.Kind() == reflect.Pointer:
		written = e.value(v.Elem(), quoted)
	case v.Kind() == reflect.Map:
		written = e.entries(v)
	case isPlainByte(v.Type().Elem()):
		written = `"` + base64.StdEncoding.EncodeToString(v.Bytes()) + `"`
	default:
		written = e.array(v)
	}
	e.depth--
	return written
}

func isPlainByte(t reflect.Type) bool {
	return t.Kind() == reflect.Uint8 && !promisesMarshaling(reflect.PointerTo(t))
}

func (e *encoder) scalar(v reflect.Value) string {
	switch {
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool())
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10)
	case v.CanFloat():
		return floatText(v)
	case v.Type() != reflect.TypeFor[Number]():
		return quote(v.String(), e.forHTML)
	case v.String() == "":
		return "0"
	case !isNumber(v.String()):
		checkMethod(v, "MarshalJSONTo", errors.New("cannot parse "+strconv.Quote(v.String())+" as JSON number: invalid syntax"))
	}
	return v.String()
}

// floatText writes numbers as JavaScript does.
func floatText(v reflect.Value) string {
	if size := max(v.Float(), -v.Float()); 1e-5 < size && size < 1e20 {
		return strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits())
	}
	written := strconv.FormatFloat(v.Float(), 'e', -1, v.Type().Bits())
	mantissa, power, finite := strings.Cut(written, "e")
	if !finite {
		check(&UnsupportedValueError{v, written})
	}
	exponent, _ := strconv.Atoi(power)
	if -7 < exponent && exponent < 21 {
		return strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits())
	}
	return mantissa + "e" + power[:1] + strings.TrimPrefix(power[1:], "0")
}

func (e *encoder) array(v reflect.Value) string {
	written, separator := "[", ""
	for i := range v.Len() {
		written, separator = written+separator+e.value(v.Index(i), false), ","
	}
	return written + "]"
}

func (e *encoder) object(v reflect.Value) string {
	written, separator := "{", ""
	for _, m := range membersOf(v.Type()) {
		field := v
		for _, i := range m.path {
			if field = reflect.Indirect(field); field.IsValid() {
				field = field.Field(i)
			}
		}
		if field.IsValid() && !(m.omitEmpty && isEmpty(field)) && !(m.omitZero && isZero(field)) {
			key := m.key
			if e.forHTML {
				key = m.keyForHTML
			}
			written, separator = written+separator+key+e.value(field, m.quoted), ","
		}
	}
	return written + "}"
}

func isEmpty(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Array, reflect.Slice, reflect.Map:
		return v.Len() == 0
	}
	return isNil(v) || isScalar(v.Kind()) && v.IsZero()
}

func isZero(v reflect.Value) bool {
	type zeroer = interface{ IsZero() bool }
	if isNil(v) || !v.CanInterface() || v.Kind() == reflect.Interface && !v.Type().Implements(reflect.TypeFor[zeroer]()) {
		return v.IsZero()
	}
	if v.Kind() == reflect.Interface && isNil(v.Elem()) {
		return true
	}
	addressable := reflect.New(v.Type()).Elem()
	addressable.Set(v)
	if judge, ok := as[zeroer](addressable); ok {
		return judge.IsZero()
	}
	return v.IsZero()
}

func (e *encoder) keyText(key reflect.Value) string {
	if key.Kind() == reflect.Interface && !key.IsNil() {
		key = key.Elem()
	}
	if key.Kind() == reflect.String {
		return key.String()
	}
	if key.Kind() == reflect.Pointer && key.IsNil() {
		return ""
	}
	if written, ok := textOf(key); ok {
		return written
	}
	if key = reflect.Indirect(key); key.Kind() == reflect.String {
		return key.String()
	} else if !isNumeric(key) {
		check(&UnsupportedValueError{key, "jsontext: object member name must be a string"})
	}
	return e.scalar(key)
}

func isNumeric(v reflect.Value) bool { return v.CanInt() || v.CanUint() || v.CanFloat() }

func (e *encoder) entries(v reflect.Value) string {
	type entry struct {
		key   string
		value reflect.Value
	}
	var entries []*entry
	for at := v.MapRange(); at.Next(); {
		entries = append(entries, &entry{e.keyText(at.Key()), at.Value()})
	}
	slices.SortFunc(entries, func(a, b *entry) int { return strings.Compare(a.key, b.key) })
	pairs := make([]string, len(entries))
	for i, entry := range entries {
		pairs[i] = quote(entry.key, e.forHTML) + ":" + e.value(entry.value, false)
	}
	return "{" + strings.Join(pairs, ",") + "}"
}
