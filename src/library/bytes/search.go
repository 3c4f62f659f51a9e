// Package bytes works on byte slices as package strings does on strings. What reads all of its
// input anyway is left to that package; what may stop early is done here, without a copy.
package bytes

import (
	"slices"
	"strings"
	"unicode/utf8"
)

func Equal(a, b []byte) bool     { return slices.Equal(a, b) }
func Compare(a, b []byte) int    { return slices.Compare(a, b) }
func EqualFold(s, t []byte) bool { return strings.EqualFold(string(s), string(t)) }

func HasPrefix(s, prefix []byte) bool { return Equal(s[:min(len(s), len(prefix))], prefix) }
func HasSuffix(s, suffix []byte) bool { return Equal(s[max(0, len(s)-len(suffix)):], suffix) }

func IndexByte(b []byte, c byte) int { return slices.Index(b, c) }

func LastIndexByte(s []byte, c byte) int { return LastIndex(s, []byte{c}) }

func matchesAt(s, sep []byte, at int) bool {
	for i, c := range sep {
		if s[at+i] != c {
			return false
		}
	}
	return true
}

func Index(s, sep []byte) int {
	for at := 0; at+len(sep) <= len(s); at++ {
		if matchesAt(s, sep, at) {
			return at
		}
	}
	return -1
}

func LastIndex(s, sep []byte) int {
	for at := len(s) - len(sep); at >= 0; at-- {
		if matchesAt(s, sep, at) {
			return at
		}
	}
	return -1
}

func IndexFunc(s []byte, f func(r rune) bool) int {
	for at := 0; at < len(s); {
		r, size := utf8.DecodeRune(s[at:])
		if f(r) {
			return at
		}
		at += size
	}
	return -1
}

func LastIndexFunc(s []byte, f func(r rune) bool) int {
	for len(s) > 0 {
		r, size := utf8.DecodeLastRune(s)
		if s = s[:len(s)-size]; f(r) {
			return len(s)
		}
	}
	return -1
}

func among(chars string) func(rune) bool {
	return func(r rune) bool { return strings.ContainsRune(chars, r) }
}

func IndexRune(s []byte, r rune) int {
	return IndexFunc(s, func(found rune) bool { return found == r })
}

func IndexAny(s []byte, chars string) int     { return IndexFunc(s, among(chars)) }
func LastIndexAny(s []byte, chars string) int { return LastIndexFunc(s, among(chars)) }

func Contains(b, subslice []byte) bool              { return Index(b, subslice) != -1 }
func ContainsAny(b []byte, chars string) bool       { return IndexAny(b, chars) != -1 }
func ContainsRune(b []byte, r rune) bool            { return IndexRune(b, r) != -1 }
func ContainsFunc(b []byte, f func(rune) bool) bool { return IndexFunc(b, f) != -1 }

func Count(s, sep []byte) int { return strings.Count(string(s), string(sep)) }
