package big

import (
	"fmt"
	"internal/text"
	"strings"
)

const MaxBase = '\x3e' // 62, and a rune as in Go.

func (x *Int) String() string                     { return x.Text(10) }
func (x *Int) Append(buf []byte, base int) []byte { return append(buf, x.Text(base)...) }

func (x *Int) Text(base int) string {
	switch {
	case x == nil:
		return "<nil>"
	case base < 2 || base > MaxBase:
		panic("invalid base")
	case x.value < 0:
		return "-" + toText(negate(x.value), base)
	}
	return toText(x.value, base)
}

func baseOf(verb rune) int {
	switch verb {
	case 'b':
		return 2
	case 'o', 'O':
		return 8
	case 'd', 's', 'v':
		return 10
	case 'x', 'X':
		return 16
	}
	return 0
}

func (x *Int) Format(s fmt.State, ch rune) {
	switch {
	case baseOf(ch) == 0:
		fmt.Fprint(s, "%!"+string(ch)+"(big.Int="+x.String()+")")
	case x == nil:
		fmt.Fprint(s, "<nil>")
	default:
		fmt.Fprint(s, x.formatted(s, ch))
	}
}

func (x *Int) formatted(s fmt.State, verb rune) string {
	head, digits := signFor(s, x.value < 0), toText(absolute(x.value), baseOf(verb))
	if verb == 'O' {
		head += "0o"
	} else if s.Flag('#') && baseOf(verb) != 10 {
		head += strings.TrimSuffix("0"+string(verb), "o")
	}
	if verb == 'X' {
		digits = text.UpperASCII(digits)
	}
	precision, hasPrecision := s.Precision()
	if hasPrecision && precision == 0 && x.value == 0 {
		return ""
	}
	return padded(s, head, text.Repeat("0", precision-len(digits))+digits, s.Flag('-'), s.Flag('0') && !hasPrecision)
}

func signFor(s fmt.State, negative bool) string {
	switch {
	case negative:
		return "-"
	case s.Flag('+'):
		return "+"
	case s.Flag(' '):
		return " "
	}
	return ""
}

func padded(s fmt.State, head, digits string, flushLeft, withZeros bool) string {
	width, _ := s.Width()
	switch spare := width - len(head+digits); {
	case flushLeft:
		return head + digits + text.Repeat(" ", spare)
	case withZeros:
		return head + text.Repeat("0", spare) + digits
	default:
		return text.Repeat(" ", spare) + head + digits
	}
}

func (z *Int) SetString(s string, base int) (*Int, bool) {
	if base < 0 || base == 1 || base > MaxBase {
		panic(fmt.Sprint("invalid number base ", base))
	}
	digits, negative := strings.CutPrefix(s, "-")
	if !negative {
		digits = strings.TrimPrefix(s, "+")
	}
	if base == 0 {
		if strings.Trim(digits, "_") != digits || strings.Contains(digits, "__") {
			return nil, false
		}
		if base = 10; len(digits) > 1 && digits[0] == '0' {
			if base = 8; strings.ContainsAny(digits[1:2], "bBoOxX") {
				base, digits = baseOf(rune(digits[1]|0x20)), digits[2:]
			}
		}
		digits = strings.ReplaceAll(digits, "_", "")
	}
	magnitude, ok := fromText(digits, base)
	if !ok {
		return nil, false
	}
	if negative {
		magnitude = negate(magnitude)
	}
	return z.become(magnitude), true
}

func (x *Int) AppendText(b []byte) (text []byte, err error) { return x.Append(b, 10), nil }
func (x *Int) MarshalText() (text []byte, err error)        { return x.AppendText(nil) }

func (x *Int) MarshalJSON() ([]byte, error) {
	if x == nil {
		return []byte("null"), nil
	}
	return x.MarshalText()
}

func (z *Int) UnmarshalText(text []byte) error {
	if _, ok := z.SetString(string(text), 0); ok {
		return nil
	}
	return fmt.Errorf("math/big: cannot unmarshal %q into a *big.Int", text)
}

func (z *Int) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	return z.UnmarshalText(text)
}
