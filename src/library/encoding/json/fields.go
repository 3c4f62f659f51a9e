package json

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
)

// A member is a field of a struct as JSON sees it.
type member struct {
	name string
	// The name as it is written, with its colon.
	key, keyForHTML string
	// The indexes that lead to it through embedded structs.
	path                                []int
	tagged, omitEmpty, omitZero, quoted bool
}

var knownMembers = map[reflect.Type][]*member{}

func membersOf(t reflect.Type) []*member {
	members, known := knownMembers[t]
	if !known {
		all := candidates(t, nil, []reflect.Type{t})
		for _, m := range all {
			if !slices.ContainsFunc(all, m.isHiddenBy) {
				m.key, m.keyForHTML = quote(m.name, false)+":", quote(m.name, true)+":"
				members = append(members, m)
			}
		}
		knownMembers[t] = members
	}
	return members
}

func (m *member) isHiddenBy(other *member) bool {
	if other == m || other.name != m.name {
		return false
	}
	return len(other.path) < len(m.path) || len(other.path) == len(m.path) && (other.tagged || !m.tagged)
}

func isScalar(kind reflect.Kind) bool { return kind <= reflect.Float64 || kind == reflect.String }

func candidates(t reflect.Type, path []int, enclosing []reflect.Type) (all []*member) {
	for i := range t.NumField() {
		field := t.Field(i)
		base, tag := field.Type, field.Tag.Get("json")
		if base.Kind() == reflect.Pointer && base.Name() == "" {
			base = base.Elem()
		}
		embedsStruct := field.Anonymous && base.Kind() == reflect.Struct
		if tag == "-" || !field.IsExported() && !embedsStruct {
			continue
		}
		words := strings.Split(tag, ",")
		name, options, here := words[0], words[1:], append(slices.Clip(path), i)
		name = name[:strings.IndexAny(name+"'", "\"'`\\")]
		if name != "" || !embedsStruct {
			all = append(all, &member{
				name:      cmp.Or(name, field.Name),
				path:      here,
				tagged:    name != "",
				omitEmpty: slices.Contains(options, "omitempty"),
				omitZero:  slices.Contains(options, "omitzero"),
				quoted:    slices.Contains(options, "string") && isScalar(base.Kind()),
			})
		} else if !slices.Contains(enclosing, base) {
			all = append(all, candidates(base, here, append(slices.Clip(enclosing), base))...)
		}
	}
	return all
}
