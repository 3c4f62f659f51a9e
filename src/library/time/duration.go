package time

import (
	"errors"
	"internal/text"
)

type Duration int64

const (
	Nanosecond  Duration = 1
	Microsecond Duration = 1e3
	Millisecond Duration = 1e6
	Second      Duration = 1e9
	Minute      Duration = 60e9
	Hour        Duration = 3600e9

	longest Duration = 1<<63 - 1
)

func (d Duration) Nanoseconds() int64  { return int64(d) }
func (d Duration) Microseconds() int64 { return int64(d / Microsecond) }
func (d Duration) Milliseconds() int64 { return int64(d / Millisecond) }
func (d Duration) Seconds() float64    { return d.in(Second) }
func (d Duration) Minutes() float64    { return d.in(Minute) }
func (d Duration) Hours() float64      { return d.in(Hour) }

func (d Duration) in(unit Duration) float64 { return float64(d/unit) + float64(d%unit)/float64(unit) }

func (d Duration) Abs() Duration { return max(d, -max(d, -longest)) }

func (d Duration) Truncate(m Duration) Duration {
	if m > 0 {
		d -= d % m
	}
	return d
}

func (d Duration) Round(m Duration) Duration {
	inward := d.Truncate(m)
	switch rest := (d - inward).Abs(); {
	case m <= 0 || rest < m-rest:
		return inward
	case d > 0:
		return min(inward, longest-m) + m
	}
	return max(inward, -longest-1+m) - m
}

// decimal writes amount/10^places without trailing zeros.
func decimal(amount uint64, places int) string {
	digits := padded(text.FormatUint(amount, 10), "0", places+1)
	point := len(digits) - places
	return digits[:point] + trimFraction("."+digits[point:])
}

func (d Duration) String() string {
	sign, size := "", uint64(d)
	if d < 0 {
		sign, size = "-", uint64(-d)
	}
	switch {
	case size == 0:
		return "0s"
	case size < 1e3:
		return sign + decimal(size, 0) + "ns"
	case size < 1e6:
		return sign + decimal(size, 3) + "µs"
	case size < 1e9:
		return sign + decimal(size, 6) + "ms"
	}
	minutes, written := size/60e9, decimal(size%60e9, 9)+"s"
	if minutes > 0 {
		written = decimal(minutes%60, 0) + "m" + written
	}
	if minutes >= 60 {
		written = decimal(minutes/60, 0) + "h" + written
	}
	return sign + written
}

var units = map[string]Duration{
	"ns": Nanosecond, "us": Microsecond, "µs": Microsecond, "μs": Microsecond,
	"ms": Millisecond, "s": Second, "m": Minute, "h": Hour,
}

func ParseDuration(s string) (Duration, error) {
	rest, limit := s, uint64(longest)
	if text.HasPrefix(s, "-") {
		rest, limit = s[1:], limit+1
	} else if text.HasPrefix(s, "+") {
		rest = s[1:]
	}
	if rest == "0" {
		return 0, nil
	}
	for total := uint64(0); ; {
		term, problem := durationTerm(&rest)
		if problem == "" && term > limit-total {
			problem = invalidDuration
		}
		if problem != "" {
			return 0, errors.New("time: " + problem + " " + quote(s))
		}
		if total += term; rest != "" {
			continue
		}
		if s[0] == '-' {
			return -Duration(total), nil
		}
		return Duration(total), nil
	}
}

const invalidDuration = "invalid duration"

// durationTerm takes one number with its unit off rest.
func durationTerm(rest *string) (nanoseconds uint64, problem string) {
	whole, fraction := takeWhile(rest, isDigit), ""
	if text.HasPrefix(*rest, ".") {
		*rest = (*rest)[1:]
		fraction = takeWhile(rest, isDigit)
	}
	count, _ := text.ParseUint("0"+whole, 10, 64)
	if whole+fraction == "" || count > 1<<63 {
		return 0, invalidDuration
	}
	name := takeWhile(rest, func(c byte) bool { return c != '.' && !isDigit(c) })
	unit := uint64(units[name])
	switch {
	case name == "":
		return 0, "missing unit in duration"
	case unit == 0:
		return 0, "unknown unit " + quote(name) + " in duration"
	case count > 1<<63/unit:
		return 0, invalidDuration
	}
	// Go's results are those of floating point, so 0.3333333333333333333h is exactly 20m.
	digits, status := text.ParseUint("0"+fraction, 10, 63)
	for ; status != text.Parsed; digits, status = text.ParseUint(fraction, 10, 63) {
		fraction = fraction[:len(fraction)-1]
	}
	scale, _ := text.ParseFloat("1e"+text.Itoa(len(fraction)), 64)
	return count*unit + uint64(float64(digits)*(float64(unit)/scale)), ""
}
