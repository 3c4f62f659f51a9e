package strings

import (
	"internal/text"
	"unicode"
	"unicode/utf8"
)

func Clone(s string) string { return s }

func Join(elems []string, sep string) string {
	joined := ""
	for i, elem := range elems {
		if i > 0 {
			joined += sep
		}
		joined += elem
	}
	return joined
}

func Repeat(s string, count int) string {
	if text.CheckRepeat("strings", len(s), count); s == "" {
		return ""
	}
	return text.Repeat(s, count)
}

func ReplaceAll(s, old, new string) string { return Replace(s, old, new, -1) }

func Replace(s, old, new string, n int) string {
	replaced, copied := "", 0
	for at := Index(s, old); at != -1 && n != 0; n-- {
		replaced += s[copied:at] + new
		copied = at + len(old)
		if old != "" {
			at = text.Index(s, old, copied)
		} else if _, size := utf8.DecodeRuneInString(s[at:]); size > 0 {
			at += size
		} else {
			break
		}
	}
	return replaced + s[copied:]
}

func Map(mapping func(rune) rune, s string) string {
	mapped := ""
	for _, r := range s {
		if r = mapping(r); r >= 0 {
			mapped += string(r)
		}
	}
	return mapped
}

func ToUpper(s string) string {
	if text.IsASCII(s) {
		return text.UpperASCII(s)
	}
	return Map(unicode.ToUpper, s)
}

func ToLower(s string) string {
	if text.IsASCII(s) {
		return text.LowerASCII(s)
	}
	return Map(unicode.ToLower, s)
}

func ToTitle(s string) string { return Map(unicode.ToTitle, s) }

func ToUpperSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToUpper, s) }
func ToLowerSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToLower, s) }
func ToTitleSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToTitle, s) }

func Title(s string) string {
	titled, inWord := "", false
	for _, r := range s {
		if inWord {
			titled += string(r)
		} else {
			titled += string(unicode.ToTitle(r))
		}
		if r < utf8.RuneSelf {
			inWord = r == '_' || text.DigitValue(byte(r)) < 36
		} else {
			inWord = !unicode.IsSpace(r)
		}
	}
	return titled
}

func ToValidUTF8(s, replacement string) string {
	valid, afterBad := "", false
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		bad := r == utf8.RuneError && size == 1
		if !bad {
			valid += s[:size]
		} else if !afterBad {
			valid += replacement
		}
		s, afterBad = s[size:], bad
	}
	return valid
}

func EqualFold(s, t string) bool {
	for _, r := range s {
		other, size := utf8.DecodeRuneInString(t)
		if size == 0 || !foldsTo(r, other) {
			return false
		}
		t = t[size:]
	}
	return t == ""
}

func foldsTo(from, to rune) bool {
	for r := from; r != to; {
		if r = unicode.SimpleFold(r); r == from {
			return false
		}
	}
	return true
}
