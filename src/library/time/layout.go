package time

import "internal/text"

const (
	Layout      = "01/02 03:04:05PM '06 -0700"
	ANSIC       = "Mon Jan _2 15:04:05 2006"
	UnixDate    = "Mon Jan _2 15:04:05 MST 2006"
	RubyDate    = "Mon Jan 02 15:04:05 -0700 2006"
	RFC822      = "02 Jan 06 15:04 MST"
	RFC822Z     = "02 Jan 06 15:04 -0700"
	RFC850      = "Monday, 02-Jan-06 15:04:05 MST"
	RFC1123     = "Mon, 02 Jan 2006 15:04:05 MST"
	RFC1123Z    = "Mon, 02 Jan 2006 15:04:05 -0700"
	RFC3339     = "2006-01-02T15:04:05Z07:00"
	RFC3339Nano = "2006-01-02T15:04:05.999999999Z07:00"
	Kitchen     = "3:04PM"
	Stamp       = "Jan _2 15:04:05"
	StampMilli  = "Jan _2 15:04:05.000"
	StampMicro  = "Jan _2 15:04:05.000000"
	StampNano   = "Jan _2 15:04:05.000000000"
	DateTime    = "2006-01-02 15:04:05"
	DateOnly    = "2006-01-02"
	TimeOnly    = "15:04:05"
)

// cutElement splits a layout around its first element, which is "" if it has none.
func cutElement(layout string) (literal, element, rest string)

func isFraction(element string) bool {
	return element != "" && (element[0] == '.' || element[0] == ',')
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func takeWhile(s *string, wanted func(byte) bool) (taken string) {
	size := 0
	for size < len(*s) && wanted((*s)[size]) {
		size++
	}
	taken, *s = (*s)[:size], (*s)[size:]
	return taken
}

func padded(s, filler string, width int) string { return text.Repeat(filler, width-len(s)) + s }

func zeroPadded(n, width int) string {
	if n < 0 {
		return "-" + padded(text.Itoa(-n), "0", width)
	}
	return padded(text.Itoa(n), "0", width)
}

// trimFraction drops trailing zeros, and the separator that starts s if nothing else is left.
func trimFraction(s string) string {
	for text.HasSuffix(s, "0") {
		s = s[:len(s)-1]
	}
	if len(s) == 1 {
		return ""
	}
	return s
}

// quote escapes bytes rather than runes, as the errors of Go's package do.
func quote(s string) string {
	quoted := `"`
	for _, c := range []byte(s) {
		switch {
		case c < ' ' || c >= 0x80:
			quoted += `\x` + padded(text.FormatInt(int64(c), 16), "0", 2)
		case c == '"' || c == '\\':
			quoted += `\` + text.Byte(c)
		default:
			quoted += text.Byte(c)
		}
	}
	return quoted + `"`
}
