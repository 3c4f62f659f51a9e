package time

import "internal/text"

func (t Time) AppendFormat(b []byte, layout string) []byte { return append(b, t.Format(layout)...) }

// The layout that was used last, and its literal texts and elements in turn.
var (
	lastLayout string
	lastPieces []string
)

func piecesOf(layout string) []string {
	if layout != lastLayout {
		lastLayout, lastPieces = layout, nil
		for layout != "" {
			literal, element, rest := cutElement(layout)
			lastPieces, layout = append(lastPieces, literal, element), rest
		}
	}
	return lastPieces
}

func (t Time) Format(layout string) string {
	written := ""
	for i, piece := range piecesOf(layout) {
		if i%2 == 1 && piece != "" {
			piece = t.element(piece)
		}
		written += piece
	}
	return written
}

func (t Time) element(element string) string {
	number := 0
	switch element {
	case "January":
		return t.Month().String()
	case "Jan":
		return t.Month().String()[:3]
	case "Monday":
		return t.Weekday().String()
	case "Mon":
		return t.Weekday().String()[:3]
	case "PM":
		return []string{"AM", "PM"}[t.Hour()/12]
	case "pm":
		return []string{"am", "pm"}[t.Hour()/12]
	case "MST":
		if name := t.zone().name; name != "" {
			return name
		}
		return offsetText("-0700", t.zone().offset)
	case "2006":
		number = t.Year()
	case "06":
		number = max(t.Year(), -t.Year()) % 100
	case "1", "01":
		number = int(t.Month())
	case "2", "02", "_2":
		number = t.Day()
	case "002", "__2":
		number = t.YearDay()
	case "15":
		number = t.Hour()
	case "3", "03":
		number = (t.Hour()+11)%12 + 1
	case "4", "04":
		number = t.Minute()
	case "5", "05":
		number = t.Second()
	default:
		if isFraction(element) {
			return fractionText(element, t.Nanosecond())
		}
		return offsetText(element, t.zone().offset)
	}
	if element[0] == '_' {
		return padded(text.Itoa(number), " ", len(element))
	}
	return zeroPadded(number, len(element))
}

func fractionText(element string, nanoseconds int) string {
	written := element[:1] + zeroPadded(nanoseconds, 9)[:min(len(element)-1, 9)]
	if element[1] == '9' {
		return trimFraction(written)
	}
	return written
}

// offsetParts says how many of hours, minutes and seconds an offset element has, and what parts them.
func offsetParts(element string) (count int, separator string) {
	if text.Index(element, ":", 0) != -1 {
		return len(element) / 3, ":"
	}
	return len(element) / 2, ""
}

func offsetText(element string, offset int) string {
	if element[0] == 'Z' && offset == 0 {
		return "Z"
	}
	sign := "+"
	if offset <= -60 {
		sign, offset = "-", -offset
	}
	count, separator := offsetParts(element)
	written := sign + zeroPadded(offset/3600, 2)
	for _, part := range []int{offset / 60 % 60, offset % 60}[:count-1] {
		written += separator + zeroPadded(part, 2)
	}
	return written
}

func (t Time) String() string {
	written := t.Format("2006-01-02 15:04:05.999999999 -0700 MST")
	if t.wall&monotonic == 0 {
		return written
	}
	// As on the Go Playground, the reading is one nanosecond at the start.
	sign, reading := "+", t.Sub(Unix(clockStart, -1))
	if reading < 0 {
		sign, reading = "-", -reading
	}
	return written + " m=" + sign + text.Itoa(int(reading/Second)) + "." + zeroPadded(int(reading%Second), 9)
}

func (t Time) GoString() string {
	written := "time.Date(" + text.Itoa(t.Year()) + ", time." + t.Month().String()
	for _, part := range []int{t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond()} {
		written += ", " + text.Itoa(part)
	}
	switch t.Location() {
	case UTC:
		return written + ", time.UTC)"
	case Local:
		return written + ", time.Local)"
	}
	return written + ", time.Location(" + quote(t.loc.name) + "))"
}
