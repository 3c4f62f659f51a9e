package bytes

import (
	"internal/text"
	"slices"
	"strings"
	"unicode"
)

func Clone(b []byte) []byte { return slices.Clone(b) }

func Runes(s []byte) []rune { return []rune(string(s)) }

func Join(s [][]byte, sep []byte) []byte {
	joined, before := []byte{}, sep[:0]
	for _, part := range s {
		joined, before = append(append(joined, before...), part...), sep
	}
	return joined
}

func Repeat(b []byte, count int) []byte {
	text.CheckRepeat("bytes", len(b), count)
	return slices.Repeat(b, count)
}

func Replace(s, old, new []byte, n int) []byte {
	return []byte(strings.Replace(string(s), string(old), string(new), n))
}

func ReplaceAll(s, old, new []byte) []byte { return Replace(s, old, new, -1) }

func Map(mapping func(r rune) rune, s []byte) []byte { return []byte(strings.Map(mapping, string(s))) }

func Title(s []byte) []byte   { return []byte(strings.Title(string(s))) }
func ToUpper(s []byte) []byte { return []byte(strings.ToUpper(string(s))) }
func ToLower(s []byte) []byte { return []byte(strings.ToLower(string(s))) }
func ToTitle(s []byte) []byte { return Map(unicode.ToTitle, s) }

func ToUpperSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToUpper, s) }
func ToLowerSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToLower, s) }
func ToTitleSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToTitle, s) }

func ToValidUTF8(s, replacement []byte) []byte {
	return []byte(strings.ToValidUTF8(string(s), string(replacement)))
}
