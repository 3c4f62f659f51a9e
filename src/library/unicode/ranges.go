// Package unicode classifies code points and maps their case.
package unicode

const (
	MaxRune         = '\U0010FFFF'
	ReplacementChar = '\uFFFD'
	MaxASCII        = '\u007F'
	MaxLatin1       = '\u00FF'
)

type RangeTable struct {
	R16         []Range16
	R32         []Range32
	LatinOffset int
}

type Range16 struct{ Lo, Hi, Stride uint16 }

type Range32 struct{ Lo, Hi, Stride uint32 }

// numbers reads packed data: numbers in base 36, with an optional minus, each ended by a space.
func numbers(packed string) []rune {
	var all []rune
	var value, sign rune = 0, 1
	for _, c := range packed {
		switch {
		case c == ' ':
			all = append(all, sign*value)
			value, sign = 0, 1
		case c == '-':
			sign = -1
		case c <= '9':
			value = value*36 + c - '0'
		default:
			value = value*36 + c - 'a' + 10
		}
	}
	return all
}

// table unpacks ranges, each given as its distance from the last one, its extent and its stride.
func table(packed string) *RangeTable {
	t := &RangeTable{}
	var hi rune
	for rest := numbers(packed); len(rest) > 0; rest = rest[3:] {
		lo := hi + rest[0]
		hi = lo + rest[1]
		if hi > 0xFFFF {
			t.R32 = append(t.R32, Range32{uint32(lo), uint32(hi), uint32(rest[2])})
			continue
		}
		t.R16 = append(t.R16, Range16{uint16(lo), uint16(hi), uint16(rest[2])})
		if hi <= MaxLatin1 {
			t.LatinOffset++
		}
	}
	return t
}

// firstReaching finds the first of count ascending ranges whose end is at least r.
func firstReaching(r rune, count int, end func(int) rune) int {
	low := 0
	for low < count {
		if middle := (low + count) / 2; end(middle) < r {
			low = middle + 1
		} else {
			count = middle
		}
	}
	return low
}

func Is(rangeTab *RangeTable, r rune) bool {
	narrow, wide := rangeTab.R16, rangeTab.R32
	if at := firstReaching(r, len(narrow), func(i int) rune { return rune(narrow[i].Hi) }); at < len(narrow) {
		return onStride(r-rune(narrow[at].Lo), rune(narrow[at].Stride)) && r >= 0
	}
	at := firstReaching(r, len(wide), func(i int) rune { return rune(wide[i].Hi) })
	return at < len(wide) && r >= 0 && onStride(r-rune(wide[at].Lo), rune(wide[at].Stride))
}

func onStride(offset, stride rune) bool { return offset >= 0 && (stride == 1 || offset%stride == 0) }

func In(r rune, ranges ...*RangeTable) bool { return IsOneOf(ranges, r) }

func IsOneOf(ranges []*RangeTable, r rune) bool {
	for _, t := range ranges {
		if Is(t, r) {
			return true
		}
	}
	return false
}
