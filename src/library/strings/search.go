// Package strings works on UTF-8 text.
package strings

import (
	"internal/text"
	"unicode/utf8"
)

func Index(s, substr string) int         { return text.Index(s, substr, 0) }
func LastIndex(s, substr string) int     { return text.LastIndex(s, substr) }
func IndexByte(s string, c byte) int     { return text.Index(s, text.Byte(c), 0) }
func LastIndexByte(s string, c byte) int { return text.LastIndex(s, text.Byte(c)) }

func IndexRune(s string, r rune) int {
	if r == utf8.RuneError {
		for at, found := range s {
			if found == r {
				return at
			}
		}
	}
	if !utf8.ValidRune(r) {
		return -1
	}
	return Index(s, string(r))
}

func IndexFunc(s string, f func(rune) bool) int {
	for at, r := range s {
		if f(r) {
			return at
		}
	}
	return -1
}

func LastIndexFunc(s string, f func(rune) bool) int {
	for s != "" {
		r, size := utf8.DecodeLastRuneInString(s)
		if s = s[:len(s)-size]; f(r) {
			return len(s)
		}
	}
	return -1
}

func among(chars string) func(rune) bool {
	return func(r rune) bool { return ContainsRune(chars, r) }
}

func IndexAny(s, chars string) int     { return IndexFunc(s, among(chars)) }
func LastIndexAny(s, chars string) int { return LastIndexFunc(s, among(chars)) }

func Contains(s, substr string) bool                { return Index(s, substr) != -1 }
func ContainsAny(s, chars string) bool              { return IndexAny(s, chars) != -1 }
func ContainsRune(s string, r rune) bool            { return IndexRune(s, r) != -1 }
func ContainsFunc(s string, f func(rune) bool) bool { return IndexFunc(s, f) != -1 }

func HasPrefix(s, prefix string) bool { return text.HasPrefix(s, prefix) }
func HasSuffix(s, suffix string) bool { return text.HasSuffix(s, suffix) }

func Count(s, substr string) int {
	if substr == "" {
		return utf8.RuneCountInString(s) + 1
	}
	count := 0
	for at := Index(s, substr); at != -1; at = text.Index(s, substr, at+len(substr)) {
		count++
	}
	return count
}

func Compare(a, b string) int {
	switch {
	case a < b:
		return -1
	case a == b:
		return 0
	}
	return 1
}
