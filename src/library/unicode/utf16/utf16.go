// Package utf16 converts between runes and UTF-16 code units.
package utf16

const (
	replacement = '\uFFFD'
	highBase    = 0xD800
	lowBase     = 0xDC00
	firstPaired = 0x10000
)

func IsSurrogate(r rune) bool { return r&^0x7FF == highBase }

func RuneLen(r rune) int {
	switch {
	case r < 0 || r > 0x10FFFF || IsSurrogate(r):
		return -1
	case r >= firstPaired:
		return 2
	}
	return 1
}

func EncodeRune(r rune) (r1, r2 rune) {
	if RuneLen(r) != 2 {
		return replacement, replacement
	}
	return highBase + (r-firstPaired)/1024, lowBase + r%1024
}

func DecodeRune(r1, r2 rune) rune {
	if r1&^0x3FF != highBase || r2&^0x3FF != lowBase {
		return replacement
	}
	return firstPaired + (r1-highBase)*1024 + (r2 - lowBase)
}

func AppendRune(a []uint16, r rune) []uint16 {
	if RuneLen(r) == 1 {
		return append(a, uint16(r))
	}
	high, low := EncodeRune(r)
	if high == replacement {
		return append(a, replacement)
	}
	return append(a, uint16(high), uint16(low))
}

func Encode(s []rune) []uint16 {
	units := make([]uint16, 0, len(s))
	for _, r := range s {
		units = AppendRune(units, r)
	}
	return units
}

func Decode(s []uint16) []rune {
	runes := make([]rune, 0, len(s))
	for at := 0; at < len(s); at++ {
		r := rune(s[at])
		if IsSurrogate(r) {
			if r = DecodeRune(r, rune(s[min(at+1, len(s)-1)])); r != replacement {
				at++
			}
		}
		runes = append(runes, r)
	}
	return runes
}
