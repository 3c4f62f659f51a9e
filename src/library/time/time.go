// Package time tells the time of a virtual clock, which starts at 2009-11-10 23:00:00 UTC and
// moves when every goroutine waits, or when a loop polls it.
package time

import (
	"cmp"
	"internal/rt"
)

// The fields of a Time have the names under which fmt shows them in Go.
type Time struct {
	// Nanoseconds within the second, plus the flag monotonic.
	wall uint64
	// Seconds since the zero Time.
	ext int64
	// UTC is nil, so that == holds between equal times in UTC.
	loc *Location
}

const (
	// The virtual clock is never set, so its monotonic reading follows from the time itself.
	monotonic = 1 << 30

	billion       = 1_000_000_000
	secondsPerDay = 86400
	unixEpoch     = 719162 * secondsPerDay
	clockStart    = 1257894000
)

// A program that reads the clock with no wait between is waiting for it to move, once it has done so
// very often, or often and for long.
const (
	veryOften = 100_000
	often     = 10
	long      = 250 * Millisecond
)

var (
	lastReading, readings int64
	// The real times of the first and the last of those readings.
	firstPoll, lastPoll Duration
)

func realTime() Duration

func readClock() int64 {
	now := realTime()
	if readings == 0 || rt.Now() != lastReading {
		readings, firstPoll = 0, now
	}
	if readings++; readings > often && now-firstPoll > long {
		rt.Pass(int64(max(now-lastPoll, Microsecond)))
	} else if readings > veryOften {
		rt.Pass(int64(Microsecond))
	}
	lastReading, lastPoll = rt.Now(), now
	return lastReading
}

// In a bubble of package synctest, nothing but waiting moves the clock.
func isInBubble() bool

func Now() Time {
	if isInBubble() {
		return Unix(clockStart, rt.Now())
	}
	now := Unix(clockStart, readClock())
	now.wall |= monotonic
	return now
}

func Since(t Time) Duration { return Now().Sub(t) }
func Until(t Time) Duration { return t.Sub(Now()) }

func floorDivide(a, b int64) (quotient, remainder int64) {
	if 0 <= a && a < b {
		return 0, a
	}
	quotient = a / b
	if remainder = a - quotient*b; remainder < 0 {
		return quotient - 1, remainder + b
	}
	return quotient, remainder
}

func Unix(sec int64, nsec int64) Time {
	carry, nsec := floorDivide(nsec, billion)
	return Time{uint64(nsec), sec + carry + unixEpoch, Local}
}

func UnixMilli(msec int64) Time { return Unix(msec/1e3, msec%1e3*1e6) }
func UnixMicro(usec int64) Time { return Unix(usec/1e6, usec%1e6*1e3) }

func (t Time) nanos() int64 { return int64(t.wall &^ monotonic) }

func (t Time) Nanosecond() int  { return int(t.nanos()) }
func (t Time) Unix() int64      { return t.ext - unixEpoch }
func (t Time) UnixMilli() int64 { return t.Unix()*1e3 + t.nanos()/1e6 }
func (t Time) UnixMicro() int64 { return t.Unix()*1e6 + t.nanos()/1e3 }
func (t Time) UnixNano() int64  { return t.Unix()*1e9 + t.nanos() }

func (t Time) IsZero() bool       { return t.Equal(Time{}) }
func (t Time) Equal(u Time) bool  { return t.Compare(u) == 0 }
func (t Time) Before(u Time) bool { return t.Compare(u) < 0 }
func (t Time) After(u Time) bool  { return t.Compare(u) > 0 }

func (t Time) Compare(u Time) int {
	if t.ext == u.ext {
		return cmp.Compare(t.nanos(), u.nanos())
	}
	return cmp.Compare(t.ext, u.ext)
}

func (t Time) Add(d Duration) Time {
	carry, nanos := floorDivide(t.nanos()+int64(d%Second), billion)
	return Time{uint64(nanos) | t.wall&monotonic, t.ext + int64(d/Second) + carry, t.loc}
}

func (t Time) Sub(u Time) Duration {
	d := Duration((t.ext-u.ext)*billion + (t.nanos() - u.nanos()))
	// The product has wrapped around if adding it does not lead back.
	switch order := t.Compare(u.Add(d)); {
	case order > 0:
		return longest
	case order < 0:
		return -longest - 1
	}
	return d
}

// past returns how far t lies beyond a multiple of d, counted from the zero Time.
func (t Time) past(d Duration) Duration { return Duration(remainderOf(t.ext, t.nanos(), int64(d))) }

// remainderOf returns (seconds × 10⁹ + nanoseconds) mod divisor, however large the sum is.
func remainderOf(seconds, nanoseconds, divisor int64) int64

func (t Time) Truncate(d Duration) Time {
	t.wall &^= monotonic
	if d <= 0 {
		return t
	}
	return t.Add(-t.past(d))
}

func (t Time) Round(d Duration) Time {
	if d > 0 && t.past(d) >= d-t.past(d) {
		return t.Truncate(d).Add(d)
	}
	return t.Truncate(d)
}
