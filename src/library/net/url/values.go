package url

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"
)

type Values map[string][]string

func (v Values) Add(key, value string) { v[key] = append(v[key], value) }
func (v Values) Set(key, value string) { v[key] = []string{value} }
func (v Values) Del(key string)        { delete(v, key) }

func (v Values) Clone() Values {
	clone := maps.Clone(v)
	for key, values := range clone {
		clone[key] = slices.Clone(values)
	}
	return clone
}

func (v Values) Has(key string) bool {
	_, found := v[key]
	return found
}

func (v Values) Get(key string) string {
	if len(v[key]) == 0 {
		return ""
	}
	return v[key][0]
}

func (v Values) Encode() string {
	var pairs []string
	for _, key := range slices.Sorted(maps.Keys(v)) {
		for _, value := range v[key] {
			pairs = append(pairs, QueryEscape(key)+"="+QueryEscape(value))
		}
	}
	return strings.Join(pairs, "&")
}

func ParseQuery(query string) (values Values, err error) {
	values = Values{}
	for pair := range strings.SplitSeq(query, "&") {
		key, value, _ := strings.Cut(pair, "=")
		key, keyErr := QueryUnescape(key)
		value, valueErr := QueryUnescape(value)
		if strings.Contains(pair, ";") {
			err = errors.New("invalid semicolon separator in query")
		} else if keyErr != nil || valueErr != nil {
			err = cmp.Or(err, keyErr, valueErr)
		} else if pair != "" {
			values.Add(key, value)
		}
	}
	return values, err
}
