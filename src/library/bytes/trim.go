package bytes

import (
	"unicode"
	"unicode/utf8"
)

func Cut(s, sep []byte) (before, after []byte, found bool) {
	at := Index(s, sep)
	if at == -1 {
		return s, nil, false
	}
	return s[:at], s[at+len(sep):], true
}

func CutLast(s, sep []byte) (before, after []byte, found bool) {
	if at := LastIndex(s, sep); at >= 0 {
		return s[:at], s[at+len(sep):], true
	}
	return s, nil, false
}

func CutPrefix(s, prefix []byte) (after []byte, found bool) {
	return TrimPrefix(s, prefix), HasPrefix(s, prefix)
}

func CutSuffix(s, suffix []byte) (before []byte, found bool) {
	return TrimSuffix(s, suffix), HasSuffix(s, suffix)
}

func TrimPrefix(s, prefix []byte) []byte {
	if !HasPrefix(s, prefix) {
		return s
	}
	return s[len(prefix):]
}

func TrimSuffix(s, suffix []byte) []byte {
	if !HasSuffix(s, suffix) {
		return s
	}
	return s[:len(s)-len(suffix)]
}

func TrimLeftFunc(s []byte, f func(r rune) bool) []byte {
	at := IndexFunc(s, func(r rune) bool { return !f(r) })
	if at == -1 {
		return nil
	}
	return s[at:]
}

func TrimRightFunc(s []byte, f func(r rune) bool) []byte {
	for len(s) > 0 {
		r, size := utf8.DecodeLastRune(s)
		if !f(r) {
			break
		}
		s = s[:len(s)-size]
	}
	return s
}

func TrimFunc(s []byte, f func(r rune) bool) []byte { return TrimRightFunc(TrimLeftFunc(s, f), f) }

func Trim(s []byte, cutset string) []byte      { return TrimFunc(s, among(cutset)) }
func TrimLeft(s []byte, cutset string) []byte  { return TrimLeftFunc(s, among(cutset)) }
func TrimRight(s []byte, cutset string) []byte { return TrimRightFunc(s, among(cutset)) }
func TrimSpace(s []byte) []byte                { return TrimFunc(s, unicode.IsSpace) }
