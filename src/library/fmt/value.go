package fmt

import (
	"cmp"
	"reflect"
)

// value prints v. Only an outermost pointer is followed, so that cycles end.
func (p *printer) value(v reflect.Value, verb rune, outermost bool) {
	if !p.reportingVerb && v.CanInterface() && p.byMethod(v.Interface(), verb) {
		return
	}
	suits := true
	switch v.Kind() {
	case reflect.Bool:
		word := "false"
		if v.Bool() {
			word = "true"
		}
		suits = (verb == 'v' || verb == 't') && p.padded(word)
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64:
		suits = p.put(layOutInt(v.Int(), verb, p.flags, p.width, p.precision))
	case reflect.Uint, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Uint64, reflect.Uintptr:
		suits = p.put(layOutUint(v.Uint(), verb, p.flags, p.width, p.precision))
	case reflect.Float32, reflect.Float64:
		suits = p.put(layOutFloat(v.Float(), v.Type().Bits(), verb, p.flags, p.width, p.precision))
	case reflect.Complex64, reflect.Complex128:
		re, ok := layOutFloat(real(v.Complex()), v.Type().Bits()/2, verb, p.flags, p.width, p.precision)
		im, _ := layOutFloat(imag(v.Complex()), v.Type().Bits()/2, verb, p.flags|plus, p.width, p.precision)
		suits = ok && p.put("("+re+im+"i)", ok)
	case reflect.String:
		suits = p.text(v.String(), verb)
	case reflect.Struct:
		p.fields(v, verb)
	case reflect.Array, reflect.Slice:
		p.elements(v, verb)
	case reflect.Map:
		p.entries(v, verb)
	case reflect.Interface:
		if !v.IsNil() {
			p.value(v.Elem(), verb, false)
		} else if !p.typedNil(v) {
			p.out += "<nil>"
		}
	default:
		if outermost && v.Kind() == reflect.Pointer && isComposite(v.Elem().Kind()) {
			p.out += "&"
			p.value(v.Elem(), verb, false)
		} else {
			suits = p.address(v, verb)
		}
	}
	if !suits {
		p.wrongVerb(v, verb)
	}
}

func isComposite(kind reflect.Kind) bool {
	return kind == reflect.Struct || kind == reflect.Array || kind == reflect.Slice || kind == reflect.Map
}

func (p *printer) typedNil(v reflect.Value) bool {
	return p.has(goSyntax) && v.Kind() != reflect.Array && v.IsNil() && p.put(v.Type().String()+"(nil)", true)
}

// open starts a composite, and returns what goes between its parts and after them.
func (p *printer) open(v reflect.Value, opening, closing string) (between, after string) {
	if p.has(goSyntax) {
		p.out += v.Type().String() + "{"
		return ", ", "}"
	}
	p.out += opening
	return " ", closing
}

func (p *printer) fields(v reflect.Value, verb rune) {
	between, after := p.open(v, "{", "}")
	for i := range v.NumField() {
		if i > 0 {
			p.out += between
		}
		if p.has(fieldNames | goSyntax) {
			p.out += v.Type().Field(i).Name + ":"
		}
		field := v.Field(i)
		if field.Kind() == reflect.Interface && !field.IsNil() {
			field = field.Elem()
		}
		p.value(field, verb, false)
	}
	p.out += after
}

func (p *printer) elements(v reflect.Value, verb rune) {
	ofBytes := v.Type().Elem().Kind() == reflect.Uint8
	if ofBytes && (verb == 's' || verb == 'q' || verb == 'x' || verb == 'X') {
		content := make([]byte, v.Len())
		for i := range content {
			content[i] = byte(v.Index(i).Uint())
		}
		p.text(string(content), verb)
		return
	}
	if p.typedNil(v) {
		return
	}
	between, after := p.open(v, "[", "]")
	for i := range v.Len() {
		if i > 0 {
			p.out += between
		}
		p.value(v.Index(i), verb, false)
	}
	p.out += after
}

func (p *printer) entries(v reflect.Value, verb rune) {
	if p.typedNil(v) {
		return
	}
	var entries []*entry
	for at := v.MapRange(); at.Next(); {
		entries = append(entries, &entry{at.Key(), at.Value()})
	}
	between, after := p.open(v, "map[", "]")
	for i, e := range sortedByKey(entries) {
		if i > 0 {
			p.out += between
		}
		p.value(e.key, verb, false)
		p.out += ":"
		p.value(e.value, verb, false)
	}
	p.out += after
}

func (p *printer) address(v reflect.Value, verb rune) bool {
	switch v.Kind() {
	case reflect.Pointer, reflect.UnsafePointer, reflect.Chan, reflect.Func, reflect.Map, reflect.Slice:
	default:
		return false
	}
	address := uint64(v.Pointer())
	hex, _ := layOutUint(address, 'x', p.flags^sharp, p.width, p.precision)
	switch verb {
	case 'b', 'o', 'd', 'x', 'X':
		return p.put(layOutUint(address, verb, p.flags, p.width, p.precision))
	case 'p':
		return p.put(hex, true)
	case 'v':
		if p.has(goSyntax) {
			if address == 0 {
				hex = "nil"
			}
			return p.put("("+v.Type().String()+")("+hex+")", true)
		}
		return address == 0 && p.padded("<nil>") || p.put(hex, true)
	}
	return false
}

type entry struct{ key, value reflect.Value }

func sortedByKey(entries []*entry) []*entry {
	if len(entries) < 2 {
		return entries
	}
	left, right := sortedByKey(entries[:len(entries)/2]), sortedByKey(entries[len(entries)/2:])
	merged := make([]*entry, 0, len(entries))
	for len(left) > 0 && len(right) > 0 {
		if compareKeys(right[0].key, left[0].key) < 0 {
			merged, right = append(merged, right[0]), right[1:]
		} else {
			merged, left = append(merged, left[0]), left[1:]
		}
	}
	return append(append(merged, left...), right...)
}

func compareKeys(a, b reflect.Value) (order int) {
	switch kind := a.Kind(); {
	case kind == reflect.String:
		return cmp.Compare(a.String(), b.String())
	case kind == reflect.Bool:
		if a.Bool() {
			order++
		}
		if b.Bool() {
			order--
		}
	case kind <= reflect.Int64:
		return cmp.Compare(a.Int(), b.Int())
	case kind <= reflect.Uintptr:
		return cmp.Compare(a.Uint(), b.Uint())
	case kind <= reflect.Float64:
		return cmp.Compare(a.Float(), b.Float())
	case kind <= reflect.Complex128:
		x, y := a.Complex(), b.Complex()
		return 2*cmp.Compare(real(x), real(y)) + cmp.Compare(imag(x), imag(y))
	case kind == reflect.Struct:
		for i := 0; order == 0 && i < a.NumField(); i++ {
			order = compareKeys(a.Field(i), b.Field(i))
		}
	case kind == reflect.Array:
		for i := 0; order == 0 && i < a.Len(); i++ {
			order = compareKeys(a.Index(i), b.Index(i))
		}
	case kind == reflect.Interface:
		if !a.IsNil() && !b.IsNil() && a.Elem().Type() == b.Elem().Type() {
			return compareKeys(a.Elem(), b.Elem())
		}
		return cmp.Compare(dynamicTypeName(a), dynamicTypeName(b))
	default:
		return cmp.Compare(uint64(a.Pointer()), uint64(b.Pointer()))
	}
	return order
}

func dynamicTypeName(v reflect.Value) string {
	if v.IsNil() {
		return ""
	}
	return v.Elem().Type().String()
}
