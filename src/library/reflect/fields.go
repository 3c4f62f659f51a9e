package reflect

import (
	"internal/text"
	"iter"
)

type StructField struct {
	Name      string
	PkgPath   string
	Type      Type
	Tag       StructTag
	Offset    uintptr
	Index     []int
	Anonymous bool
}

func (f StructField) IsExported() bool { return f.PkgPath == "" }

type StructTag string

func (tag StructTag) Get(key string) string {
	value, _ := tag.Lookup(key)
	return value
}

// Lookup reads `key:"value"` pairs from the left, and gives up at the first that is malformed.
func (tag StructTag) Lookup(key string) (value string, ok bool) {
	for at := 0; at < len(tag); at++ {
		if tag[at] == ' ' {
			continue
		}
		start := at
		for at < len(tag) && tag[at] > ' ' && tag[at] != ':' && tag[at] != '"' && tag[at] != 0x7f {
			at++
		}
		colon := at
		if colon == start || colon+2 > len(tag) || tag[colon:colon+2] != `:"` {
			break
		}
		for at += 2; at < len(tag) && tag[at] != '"'; at++ {
			if tag[at] == '\\' {
				at++
			}
		}
		if at < len(tag) && string(tag[start:colon]) == key {
			value, size := text.Unquote(string(tag[colon+1 : at+1]))
			return value, size > 0
		}
	}
	return "", false
}

func (t *rtype) NumField() int { return fieldCount(t.require(Struct, "NumField")) }

func (t *rtype) Fields() iter.Seq[StructField] {
	return each(fieldCount(t.require(Struct, "Fields")), t.Field)
}

func (t *rtype) Field(i int) StructField {
	if i >= fieldCount(t.require(Struct, "Field")) || i < 0 {
		panic("reflect: Field index out of bounds")
	}
	name, pkgPath, typ, tag, embedded := fieldOf(t, i)
	return StructField{name, pkgPath, typ, tag, offsetOf(t, i), []int{i}, embedded}
}

// structWithin is the struct that an embedded field of the type has the fields of, or nil.
func structWithin(t *rtype) *rtype {
	if kindOf(t) == Pointer {
		t = elementOf(t)
	}
	if kindOf(t) != Struct {
		return nil
	}
	return t
}

func (t *rtype) FieldByIndex(index []int) StructField {
	field := StructField{Type: t.require(Struct, "FieldByIndex")}
	for _, i := range index {
		owner := field.Type.common()
		if inner := structWithin(owner); inner != nil {
			owner = inner
		}
		field = owner.Field(i)
	}
	return field
}

// allFields lists each field, followed by the fields that it embeds. Index is the whole path.
func allFields(t *rtype, path []int, enclosing map[*rtype]bool) (fields []StructField) {
	if t == nil || enclosing[t] {
		return nil
	}
	enclosing[t] = true
	for i := range fieldCount(t) {
		field := t.Field(i)
		field.Index = append(path[:len(path):len(path)], i)
		fields = append(fields, field)
		if field.Anonymous {
			fields = append(fields, allFields(structWithin(field.Type.common()), field.Index, enclosing)...)
		}
	}
	delete(enclosing, t)
	return fields
}

// shallowest is the place of the one matching field of least depth, or -1.
func shallowest(fields []StructField, match func(string) bool) int {
	best, depth := -1, len(fields)+1
	for i, field := range fields {
		if len(field.Index) > depth || !match(field.Name) {
			continue
		}
		if best = i; len(field.Index) == depth {
			best = -1
		}
		depth = len(field.Index)
	}
	return best
}

func (t *rtype) FieldByNameFunc(match func(string) bool) (StructField, bool) {
	fields := allFields(t.require(Struct, "FieldByNameFunc"), nil, map[*rtype]bool{})
	if i := shallowest(fields, match); i >= 0 {
		return fields[i], true
	}
	return StructField{}, false
}

func (t *rtype) FieldByName(name string) (StructField, bool) {
	return t.require(Struct, "FieldByName").FieldByNameFunc(func(other string) bool { return other == name })
}

func VisibleFields(t Type) (visible []StructField) {
	if t == nil {
		panic("reflect: VisibleFields(nil)")
	}
	if t.Kind() != Struct {
		panic("reflect.VisibleFields of non-struct type")
	}
	fields := allFields(t.common(), nil, map[*rtype]bool{})
	for i, field := range fields {
		if shallowest(fields, func(name string) bool { return name == field.Name }) == i {
			visible = append(visible, field)
		}
	}
	return visible
}

// isName takes all beyond ASCII for letters, since every program would otherwise load package unicode.
func isName(s string) bool {
	for i, r := range s {
		isLetter := r > 0x7f || r == '_' || 'a' <= r|0x20 && r|0x20 <= 'z'
		if !isLetter && (i == 0 || r < '0' || r > '9') {
			return false
		}
	}
	return true
}

func StructOf(fields []StructField) Type {
	var described []fieldDescription
	names := map[string]bool{}
	for i, f := range fields {
		switch {
		case f.Name == "":
			panic("reflect.StructOf: field " + text.Itoa(i) + " has no name")
		case !isName(f.Name):
			panic("reflect.StructOf: field " + text.Itoa(i) + " has invalid name")
		case f.Type == nil:
			panic("reflect.StructOf: field " + text.Itoa(i) + " has no type")
		case f.PkgPath == "" && (f.Name[0] == '_' || 'a' <= f.Name[0] && f.Name[0] <= 'z'):
			panic(`reflect.StructOf: field "` + f.Name + `" is unexported but missing PkgPath`)
		case names[f.Name] && f.Name != "_":
			panic("reflect.StructOf: duplicate field " + f.Name)
		case f.Anonymous && f.Type.NumMethod() > 0:
			panic("reflect.StructOf: embedded fields with methods are not supported")
		}
		names[f.Name] = true
		described = append(described, fieldDescription{f.Name, f.PkgPath, f.Type.common(), f.Tag, f.Anonymous})
	}
	return structType(TypeOf(0).common(), described)
}

func (v Value) NumField() int { return fieldCount(v.require(Struct, "NumField")) }

func (v Value) Field(i int) Value {
	if i >= fieldCount(v.require(Struct, "Field")) || i < 0 {
		panic("reflect: Field index out of range")
	}
	_, pkgPath, typ, _, embedded := fieldOf(v.typ, i)
	flags := v.flags &^ hiddenEmbedded
	if pkgPath != "" && embedded {
		flags |= hiddenEmbedded
	} else if pkgPath != "" {
		flags |= hiddenField
	}
	if v.CanAddr() {
		return Value{typ, fieldPointer(typ, v.data, i), flags}
	}
	return Value{typ, fieldValue(v.data, i), flags}
}

func (v Value) Fields() iter.Seq2[StructField, Value] {
	t := v.require(Struct, "Fields")
	return func(yield func(StructField, Value) bool) {
		for i := 0; i < fieldCount(t) && yield(t.Field(i), v.Field(i)); i++ {
		}
	}
}

type indirectionError struct{ typeName string }

func (e *indirectionError) Error() string {
	return "reflect: indirection through nil pointer to embedded struct field " + e.typeName
}

func (v Value) FieldByIndexErr(index []int) (Value, error) {
	v.require(Struct, "FieldByIndex")
	for _, i := range index {
		if v.Kind() == Pointer && structWithin(v.typ) != nil {
			if v.IsNil() {
				return Value{}, &indirectionError{nameOf(elementOf(v.typ))}
			}
			v = v.Elem()
		}
		v = v.Field(i)
	}
	return v, nil
}

func (v Value) FieldByIndex(index []int) Value {
	field, err := v.FieldByIndexErr(index)
	if err != nil {
		panic("reflect: indirection through nil pointer to embedded struct")
	}
	return field
}

func (v Value) FieldByName(name string) Value {
	v.require(Struct, "FieldByName")
	return v.FieldByNameFunc(func(other string) bool { return other == name })
}

func (v Value) FieldByNameFunc(match func(string) bool) Value {
	if field, ok := v.require(Struct, "FieldByNameFunc").FieldByNameFunc(match); ok {
		return v.FieldByIndex(field.Index)
	}
	return Value{}
}
