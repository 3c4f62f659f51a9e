package unicode

const (
	UpperCase = iota
	LowerCase
	TitleCase
	MaxCase
)

const UpperLower = MaxRune + 1

type d [MaxCase]rune

type CaseRange struct {
	Lo, Hi uint32
	Delta  d
}

type SpecialCase []CaseRange

// caseRanges unpacks ranges, each given as its distance from the last one, its extent and its deltas.
func caseRanges(packed string) []CaseRange {
	var ranges []CaseRange
	var hi rune
	for rest := numbers(packed); len(rest) > 0; rest = rest[5:] {
		lo := hi + rest[0]
		hi = lo + rest[1]
		ranges = append(ranges, CaseRange{uint32(lo), uint32(hi), d{rest[2], rest[3], rest[4]}})
	}
	return ranges
}

func convert(ranges []CaseRange, target int, r rune) (converted rune, listed bool) {
	at := firstReaching(r, len(ranges), func(i int) rune { return rune(ranges[i].Hi) })
	if at == len(ranges) || r < rune(ranges[at].Lo) {
		return r, false
	}
	if delta := ranges[at].Delta[target]; delta <= MaxRune {
		return r + delta, true
	}
	upper := r - (r-rune(ranges[at].Lo))%2
	if target == LowerCase {
		return upper + 1, true
	}
	return upper, true
}

func To(_case int, r rune) rune {
	if _case < 0 || _case >= MaxCase {
		return ReplacementChar
	}
	r, _ = convert(CaseRanges, _case, r)
	return r
}

func ToUpper(r rune) rune {
	if 'a' <= r && r <= 'z' {
		return r - 0x20
	}
	if r <= MaxASCII {
		return r
	}
	return To(UpperCase, r)
}

func ToLower(r rune) rune {
	if 'A' <= r && r <= 'Z' {
		return r + 0x20
	}
	if r <= MaxASCII {
		return r
	}
	return To(LowerCase, r)
}

func ToTitle(r rune) rune { return To(TitleCase, r) }

func (special SpecialCase) to(target int, r rune) rune {
	if converted, listed := convert(special, target, r); listed {
		return converted
	}
	return To(target, r)
}

func (special SpecialCase) ToUpper(r rune) rune { return special.to(UpperCase, r) }
func (special SpecialCase) ToLower(r rune) rune { return special.to(LowerCase, r) }
func (special SpecialCase) ToTitle(r rune) rune { return special.to(TitleCase, r) }

func SimpleFold(r rune) rune {
	at := 2 * firstReaching(r, len(irregularFolds)/2, func(i int) rune { return irregularFolds[2*i] })
	if at < len(irregularFolds) && irregularFolds[at] == r {
		return irregularFolds[at+1]
	}
	if lower := ToLower(r); lower != r {
		return lower
	}
	return ToUpper(r)
}
