package big

import (
	"fmt"
	"internal/text"
	"strings"
)

// A decimal is the number 0.digits × 10^point. The digits have no trailing zeros.
type decimal struct {
	digits string
	point  int
}

// decimalOf gives whole × 10^exponent.
func decimalOf(whole number, exponent int) decimal {
	if whole == 0 {
		return decimal{"", 1}
	}
	digits := toText(whole, 10)
	return decimal{strings.TrimRight(digits, "0"), len(digits) + exponent}
}

// powerOfTwo gives 2^exponent as factor × 10^tens.
func powerOfTwo(exponent int) (factor number, tens int) {
	if exponent < 0 {
		return power(5, number(-exponent)), exponent
	}
	return shifted(1, exponent), 0
}

// rounded gives the nearest multiple of 10^place, where place may depend on that of the first digit.
func (x *Float) rounded(placeFor func(point int) int) decimal {
	factor, tens := powerOfTwo(x.exponent)
	whole := multiply(x.mantissa, factor)
	place := max(placeFor(decimalOf(whole, tens).point), tens)
	whole, _ = ToNearestEven.divide(whole, power(10, number(place-tens)), false)
	return decimalOf(whole, place)
}

// shortest gives the fewest digits that lie within half a unit of x's last bit.
func (x *Float) shortest() decimal {
	if x.isZero() {
		return decimalOf(0, 0)
	}
	halfBit := x.order() - int(x.prec) - 1
	reach, tens := powerOfTwo(halfBit)
	whole := multiply(absolute(x.inUnits(halfBit)), reach)
	if x.MinPrec() == x.prec {
		reach = subtract(reach, 1) // A tie would go to the even neighbour.
	}
	best := whole
	for unit := power(10, number(len(toText(reach, 10))-1)); unit <= whole; unit = multiply(unit, 10) {
		nearest, _ := ToNearestEven.divide(whole, unit, false)
		if nearest = multiply(nearest, unit); absolute(subtract(nearest, whole)) > reach {
			break
		}
		best = nearest
	}
	return decimalOf(best, tens)
}

func withFraction(whole, fraction string, places int) string {
	return strings.TrimSuffix(whole+"."+fraction+text.Repeat("0", places-len(fraction)), ".")
}

func (d decimal) scientific(mark byte, places int) string {
	digits := d.digits + text.Repeat("0", 1-len(d.digits))
	return fmt.Sprintf("%s%c%+03d", withFraction(digits[:1], digits[1:], places), mark, d.point-1)
}

func (d decimal) positional(places int) string {
	digits := text.Repeat("0", 1-d.point) + d.digits + text.Repeat("0", d.point-len(d.digits))
	return withFraction(digits[:max(d.point, 1)], digits[max(d.point, 1):], places)
}

// digits rounds to prec digits after the point for 'f', and for 'e' after the first digit.
func (x *Float) digits(format byte, prec int) decimal {
	switch {
	case prec < 0:
		return x.shortest()
	case format == 'f':
		return x.rounded(func(int) int { return -prec })
	}
	return x.rounded(func(point int) int { return point - 1 - prec })
}

func (x *Float) general(mark byte, prec int) string {
	limit := 6
	if prec >= 0 {
		limit = max(prec, 1)
		prec = limit - 1
	}
	d := x.digits('e', prec)
	if d.point <= -4 || d.point > limit {
		return d.scientific(mark, 0)
	}
	return d.positional(0)
}

// hexadecimal has one digit before the point.
func (x *Float) hexadecimal(places int) string {
	if places < 0 {
		places = (bitLength(x.mantissa) + 2) / 4
	}
	if x.isZero() {
		return withFraction("0x0", "", places) + "p+00"
	}
	rounded := (&Float{prec: uint(4*places + 1), mode: x.mode}).Set(x)
	digits := toText(absolute(rounded.inUnits(rounded.order()-4*places-1)), 16)
	return fmt.Sprintf("%sp%+03d", withFraction("0x1", digits[1:], places), rounded.order()-1)
}

func (x *Float) Text(format byte, prec int) string {
	sign := ""
	if x.negative {
		sign = "-"
	} else if x.infinite {
		sign = "+"
	}
	switch {
	case x.infinite:
		return sign + "Inf"
	case format == 'e' || format == 'E':
		return sign + x.digits('e', prec).scientific(format, prec)
	case format == 'f':
		return sign + x.digits('f', prec).positional(prec)
	case format == 'g' || format == 'G':
		return sign + x.general(format-'g'+'e', prec)
	case format == 'x':
		return sign + x.hexadecimal(prec)
	case format != 'b' && format != 'p':
		return "%" + text.Byte(format)
	case x.isZero():
		return sign + "0"
	case format == 'b':
		unit := x.order() - int(x.prec)
		return fmt.Sprintf("%vp%+d", &Int{x.inUnits(unit)}, unit)
	}
	return fmt.Sprintf("%s0x.%sp%+d", sign, toText(shifted(x.mantissa, -bitLength(x.mantissa)&3), 16), x.order())
}

func (x *Float) String() string { return x.Text('g', 10) }

func (x *Float) Append(buf []byte, fmt byte, prec int) []byte {
	return append(buf, x.Text(fmt, prec)...)
}

func (x *Float) AppendText(b []byte) ([]byte, error) {
	if x == nil {
		return append(b, "<nil>"...), nil
	}
	return x.Append(b, 'g', -1), nil
}

func (x *Float) MarshalText() (text []byte, err error) { return x.AppendText(nil) }

func (x *Float) Format(s fmt.State, format rune) {
	prec, hasPrec := s.Precision()
	if !hasPrec {
		prec = 6
	}
	switch format {
	case 'e', 'E', 'f', 'b', 'p', 'x':
	case 'F':
		format = 'f'
	case 'v', 'g', 'G':
		if format = min(format, 'g'); !hasPrec {
			prec = -1
		}
	default:
		fmt.Fprintf(s, "%%!%c(*big.Float=%s)", format, x.String())
		return
	}
	sign := signFor(s, x.negative)
	if x.infinite && !x.negative && s.Flag(' ') {
		sign = " "
	} else if x.infinite && !x.negative {
		sign = "+"
	}
	digits := strings.TrimLeft(x.Text(byte(format), prec), "+-")
	zeros := s.Flag('0') && !x.infinite
	fmt.Fprint(s, padded(s, sign, digits, s.Flag('-') && !zeros, zeros))
}
