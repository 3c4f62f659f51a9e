package time

import (
	"errors"
	"internal/text"
)

// A zoneFile is the TZif data of RFC 8536, read from the front.
type zoneFile struct {
	rest    []byte
	isShort bool
}

func (f *zoneFile) take(n int64) []byte {
	if n < 0 || n > int64(len(f.rest)) {
		f.isShort, f.rest = true, nil
		return nil
	}
	taken := f.rest[:n]
	f.rest = f.rest[n:]
	return taken
}

func (f *zoneFile) signed(size int64) int64 {
	spare := 64 - 8*size
	return bigEndian(f.take(size)) << spare >> spare
}

type transition struct {
	at   int64
	zone zone
}

// block reads a header and its data, in which a time has the given size. The first transition is
// the zone from before all others.
func (f *zoneFile) block(timeSize int64) (transitions []transition, hasMore bool) {
	if string(f.take(4)) != "TZif" {
		return nil, false
	}
	hasMore = f.signed(1) != 0
	f.take(15)
	flags, leaps := f.signed(4)+f.signed(4), f.signed(4)
	changes, kinds, letters := f.signed(4), f.signed(4), f.signed(4)
	times, indexes := zoneFile{rest: f.take(changes * timeSize)}, f.take(changes)
	records, names := zoneFile{rest: f.take(kinds * 6)}, string(f.take(letters))+"\x00"
	if f.take(leaps*(timeSize+4) + flags); f.isShort || kinds == 0 {
		return nil, false
	}
	zones := make([]zone, kinds)
	for i := range zones {
		offset, isDST, start := records.signed(4), records.signed(1) != 0, int(records.take(1)[0])
		if start >= len(names) {
			return nil, false
		}
		zones[i] = zone{names[start:text.Index(names, "\x00", start)], int(offset), isDST}
	}
	transitions = []transition{{-1 << 63, zones[0]}}
	for _, index := range indexes {
		if int(index) >= len(zones) {
			return nil, false
		}
		transitions = append(transitions, transition{times.signed(timeSize), zones[index]})
	}
	return transitions, hasMore
}

func LoadLocationFromTZData(name string, data []byte) (*Location, error) {
	f := &zoneFile{rest: data}
	transitions, hasMore := f.block(4)
	if hasMore {
		transitions, _ = f.block(8)
	}
	if transitions == nil {
		return nil, errors.New("malformed time zone information")
	}
	later := yearlyRule(string(f.rest))
	return &Location{name: name, varying: func(unix int64) zone {
		last := len(transitions) - 1
		if later != nil && unix >= transitions[last].at {
			return later(unix)
		}
		for transitions[last].at > unix {
			last--
		}
		return transitions[last].zone
	}}, nil
}

// A footer is what is left to read of a rule such as "CET-1CEST,M3.5.0,M10.5.0/3".
type footer struct{ rest string }

func (f *footer) skip(prefix string) bool {
	found := text.HasPrefix(f.rest, prefix)
	if found {
		f.rest = f.rest[len(prefix):]
	}
	return found
}

func (f *footer) name() string {
	if f.skip("<") {
		defer f.skip(">")
		return takeWhile(&f.rest, func(c byte) bool { return c != '>' })
	}
	return takeWhile(&f.rest, func(c byte) bool { return text.DigitValue(c) >= 10 && text.DigitValue(c) < 36 })
}

func (f *footer) number() (n int) {
	for _, digit := range takeWhile(&f.rest, func(c byte) bool { return text.DigitValue(c) < 10 }) {
		n = 10*n + int(digit-'0')
	}
	return n
}

// clock reads a signed h[:m[:s]] as seconds.
func (f *footer) clock() int {
	if f.skip("+"); f.skip("-") {
		return -f.clock()
	}
	seconds := 3600 * f.number()
	for unit := 60; f.skip(":"); unit /= 60 {
		seconds += unit * f.number()
	}
	return seconds
}

// change reads when in a year the clocks change, and gives that as if local time were UTC.
func (f *footer) change() func(year int) int64 {
	f.skip(",")
	var date func(year int) Time
	if f.skip("M") {
		var parts [3]int
		for i := range parts {
			parts[i] = f.number()
			f.skip(".")
		}
		date = func(year int) Time { return nthWeekday(year, Month(parts[0]), parts[1], Weekday(parts[2])) }
	} else if ignoresLeapDay, day := f.skip("J"), f.number(); ignoresLeapDay {
		_, month, day := Date(1, January, day, 0, 0, 0, 0, UTC).Date()
		date = func(year int) Time { return Date(year, month, day, 0, 0, 0, 0, UTC) }
	} else {
		date = func(year int) Time { return Date(year, January, day+1, 0, 0, 0, 0, UTC) }
	}
	seconds := 2 * 3600
	if f.skip("/") {
		seconds = f.clock()
	}
	return func(year int) int64 { return date(year).Unix() + int64(seconds) }
}

// nthWeekday takes the fifth to be the last.
func nthWeekday(year int, month Month, n int, weekday Weekday) Time {
	first := Date(year, month, 1, 0, 0, 0, 0, UTC)
	found := first.AddDate(0, 0, int(weekday-first.Weekday()+7)%7+7*(n-1))
	if found.Month() != month {
		return found.AddDate(0, 0, -7)
	}
	return found
}

// yearlyRule is nil if the file says nothing of the years after its transitions.
func yearlyRule(written string) func(unix int64) zone {
	f := &footer{written}
	f.skip("\n")
	winter := zone{name: f.name(), offset: -f.clock()}
	summer := zone{f.name(), winter.offset + 3600, true}
	switch {
	case winter.name == "":
		return nil
	case summer.name == "":
		return func(int64) zone { return winter }
	case !text.HasPrefix(f.rest, ","):
		summer.offset = -f.clock()
	}
	starts, ends := f.change(), f.change()
	return func(unix int64) zone {
		year := Unix(unix, 0).UTC().Year()
		start, end := starts(year)-int64(winter.offset), ends(year)-int64(summer.offset)
		// South of the equator, summer spans the turn of the year.
		if isBetween := min(start, end) <= unix && unix < max(start, end); isBetween == (start < end) {
			return summer
		}
		return winter
	}
}
