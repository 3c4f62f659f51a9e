package time

import "internal/text"

type ParseError struct {
	Layout     string
	Value      string
	LayoutElem string
	ValueElem  string
	Message    string
}

func (e *ParseError) Error() string {
	detail := e.Message
	if detail == "" {
		detail = " as " + quote(e.Layout) + ": cannot parse " + quote(e.ValueElem) + " as " + quote(e.LayoutElem)
	}
	return "parsing time " + quote(e.Value) + detail
}

func Parse(layout, value string) (Time, error) { return parse(layout, value, UTC, Local) }

func ParseInLocation(layout, value string, loc *Location) (Time, error) {
	return parse(layout, value, loc, loc)
}

const unset = -1

// A reading is a value in the course of being parsed.
type reading struct {
	rest      string
	malformed bool
	// The name of a field that was out of range.
	excess string

	year, month, day, yearDay, hour, minute, second, nanosecond int
	meridiem, zoneName                                          string
	offset                                                      int
	hasOffset, isUTC                                            bool
}

// parse takes a value without a zone to be in assumed, and tries a zone in familiar first.
func parse(layout, value string, assumed, familiar *Location) (Time, error) {
	r := &reading{rest: value, month: unset, day: unset, yearDay: unset}
	for remaining := layout; remaining != ""; {
		literal, element, rest := cutElement(remaining)
		if !r.literal(literal) {
			return Time{}, &ParseError{layout, value, literal, r.rest, ""}
		}
		before := r.rest
		r.element(element, rest)
		if r.excess != "" {
			return Time{}, &ParseError{layout, value, element, r.rest, ": " + r.excess + " out of range"}
		}
		if r.malformed {
			return Time{}, &ParseError{layout, value, element, before, ""}
		}
		remaining = rest
	}
	problem := r.settleDate()
	if r.rest != "" {
		problem = "extra text: " + quote(r.rest)
	}
	if problem != "" {
		return Time{}, &ParseError{layout, value, "", r.rest, ": " + problem}
	}
	return r.time(assumed, familiar), nil
}

func (r *reading) accept(prefix string) bool {
	found := text.HasPrefix(r.rest, prefix)
	if found {
		r.rest = r.rest[len(prefix):]
	}
	return found
}

// literal lets any run of spaces match any other.
func (r *reading) literal(literal string) bool {
	isSpace := func(c byte) bool { return c == ' ' }
	for literal != "" {
		if takeWhile(&literal, isSpace) != "" {
			if takeWhile(&r.rest, isSpace) == "" && r.rest != "" {
				return false
			}
		} else if r.accept(literal[:1]) {
			literal = literal[1:]
		} else {
			return false
		}
	}
	return true
}

func (r *reading) digits(fewest, most int) (value int) {
	size := 0
	for ; size < min(most, len(r.rest)) && isDigit(r.rest[size]); size++ {
		value = value*10 + int(r.rest[size]-'0')
	}
	if size < fewest {
		r.malformed = true
		return 0
	}
	r.rest = r.rest[size:]
	return value
}

func (r *reading) bounded(name string, value, lowest, highest int) int {
	if !r.malformed && (value < lowest || value > highest) {
		r.excess = name
	}
	return value
}

// name returns the index of the name that comes next, whole or in its first three letters.
func (r *reading) name(names []string, short bool) int {
	for i, name := range names {
		if short {
			name = name[:3]
		}
		if text.HasPrefix(text.LowerASCII(r.rest), text.LowerASCII(name)) {
			r.rest = r.rest[len(name):]
			return i
		}
	}
	r.malformed = true
	return 0
}

func (r *reading) element(element, laterLayout string) {
	switch element {
	case "":
	case "2006":
		r.year = r.digits(4, 4)
	case "06":
		r.year = 1969 + (r.digits(2, 2)+31)%100
	case "January", "Jan":
		r.month = r.name(monthNames, element == "Jan") + 1
	case "1", "01":
		r.month = r.bounded("month", r.digits(len(element), 2), 1, 12)
	case "Monday", "Mon":
		r.name(dayNames, element == "Mon")
	case "2", "02":
		r.day = r.digits(len(element), 2)
	case "_2":
		r.accept(" ")
		r.day = r.digits(1, 2)
	case "002":
		r.yearDay = r.digits(3, 3)
	case "__2":
		_ = r.accept("  ") || r.accept(" ")
		r.yearDay = r.digits(1, 3)
	case "15":
		r.hour = r.bounded("hour", r.digits(1, 2), 0, 23)
	case "3", "03":
		r.hour = r.bounded("hour", r.digits(len(element), 2), 0, 12)
	case "4", "04":
		r.minute = r.bounded("minute", r.digits(len(element), 2), 0, 59)
	case "5", "05":
		r.second = r.bounded("second", r.digits(len(element), 2), 0, 59)
		if _, next, _ := cutElement(laterLayout); !isFraction(next) && r.excess == "" {
			r.fraction(".9")
		}
	case "PM", "pm":
		r.meridiem = text.LowerASCII(r.rest[:min(2, len(r.rest))])
		r.malformed = !r.accept(element) && !r.accept(text.Byte(element[0]-'P'+'A')+element[1:])
	case "MST":
		r.abbreviation()
	default:
		if isFraction(element) {
			r.fraction(element)
		} else {
			r.zoneOffset(element)
		}
	}
}

func (r *reading) fraction(element string) {
	after := r.rest[min(1, len(r.rest)):]
	digits := takeWhile(&after, isDigit)
	if !isFraction(r.rest) {
		digits = ""
	}
	if element[1] == '0' {
		r.malformed = len(digits) < len(element)-1
		digits = digits[:min(len(digits), len(element)-1)]
	}
	if digits != "" {
		r.rest = r.rest[1+len(digits):]
		nanoseconds, _ := text.ParseUint((digits + "00000000")[:9], 10, 32)
		r.nanosecond = int(nanoseconds)
	}
}

func (r *reading) zoneOffset(element string) {
	if element[0] == 'Z' && r.accept("Z") {
		r.isUTC = true
		return
	}
	count, separator := offsetParts(element)
	if r.malformed = len(r.rest) < len(element); r.malformed {
		return
	}
	sign := r.rest[0]
	r.rest = r.rest[1:]
	r.offset, r.hasOffset = 0, true
	for i, name := range []string{"hour", "minute", "second"}[:count] {
		if i > 0 && !r.accept(separator) {
			r.malformed, r.excess = true, ""
		}
		r.offset += r.bounded("time zone offset "+name, r.digits(2, 2), 0, []int{24, 60, 60}[i]) * []int{3600, 60, 1}[i]
	}
	if sign == '-' {
		r.offset = -r.offset
	} else if sign != '+' {
		r.malformed = true
	}
}

// signedHours reads the "+3" that may start s. Its size is 0 if there is none.
func signedHours(s string) (hours, size int) {
	if s == "" || s[0] != '+' && s[0] != '-' {
		return 0, 0
	}
	after := s[1:]
	value, status := text.ParseUint(takeWhile(&after, isDigit), 10, 32)
	if status != text.Parsed || value > 23 {
		return 0, 0
	}
	if s[0] == '-' {
		return -int(value), len(s) - len(after)
	}
	return int(value), len(s) - len(after)
}

func (r *reading) abbreviation() {
	if r.accept("UTC") {
		r.isUTC = true
		return
	}
	after := r.rest
	capitals := takeWhile(&after, func(c byte) bool { return 'A' <= c && c <= 'Z' })
	_, size := signedHours(r.rest)
	switch count := len(capitals); {
	case text.HasPrefix(r.rest, "GMT"):
		_, size = signedHours(r.rest[3:])
		size += 3
	case text.HasPrefix(r.rest, "ChST") || text.HasPrefix(r.rest, "MeST") || capitals == "WITA":
		size = 4
	case count == 3 || (count == 4 || count == 5) && capitals[count-1] == 'T':
		size = count
	}
	r.malformed = size == 0 || len(r.rest) < 3
	r.zoneName, r.rest = r.rest[:size], r.rest[size:]
}

func (r *reading) settleDate() (problem string) {
	if r.yearDay != unset {
		year, month, day := dateOf(dayNumber(r.year, January, r.yearDay))
		switch {
		case year != r.year:
			return "day-of-year out of range"
		case r.month != unset && r.month != int(month):
			return "day-of-year does not match month"
		case r.day != unset && r.day != day:
			return "day-of-year does not match day"
		}
		r.month, r.day = int(month), day
	}
	if r.month == unset {
		r.month = 1
	}
	if r.day == unset {
		r.day = 1
	}
	if r.day < 1 || r.day > daysIn(r.year, Month(r.month)) {
		return "day out of range"
	}
	return ""
}

func (r *reading) time(assumed, familiar *Location) Time {
	if r.meridiem == "pm" && r.hour < 12 {
		r.hour += 12
	} else if r.meridiem == "am" && r.hour == 12 {
		r.hour = 0
	}
	in := func(loc *Location) Time {
		return Date(r.year, Month(r.month), r.day, r.hour, r.minute, r.second, r.nanosecond, loc)
	}
	switch {
	case r.isUTC:
		return in(UTC)
	case r.hasOffset:
		t := in(FixedZone(r.zoneName, r.offset))
		if z := familiar.zoneAt(t.Unix()); z.offset == r.offset && (r.zoneName == "" || r.zoneName == z.name) {
			return t.In(familiar)
		}
		return t
	case r.zoneName == "":
		return in(assumed)
	}
	// The name may be that of the other season.
	for _, months := range []int{0, 6, -6} {
		if z := in(familiar).AddDate(0, months, 0).zone(); z.name == r.zoneName {
			return in(FixedZone("", z.offset)).In(familiar)
		}
	}
	hours := 0
	if text.HasPrefix(r.zoneName, "GMT") {
		hours, _ = signedHours(r.zoneName[3:])
	}
	return in(UTC).In(FixedZone(r.zoneName, hours*3600))
}
