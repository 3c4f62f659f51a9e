package big

import (
	"errors"
	"fmt"
	"internal/text"
	"io"
	"strconv"
	"strings"
)

// A literal is a number with a point or an exponent: ±digits × 2^twos × 5^fives.
type literal struct {
	negative          bool
	digits            number
	base, twos, fives int
	// What is left to read.
	rest string
	// Whether underscores may stand between digits.
	isGoSyntax bool
}

var errNoDigits = errors.New("number has no digits")

func (l *literal) accept(letters string) bool {
	found := strings.IndexAny(l.rest, letters) == 0
	if found {
		l.rest = l.rest[1:]
	}
	return found
}

func (l *literal) sign() (negative bool) { return !l.accept("+") && l.accept("-") }

// run reads digits, and reports whether each underscore among them has a digit on both sides.
func (l *literal) run(base int, afterPrefix bool) (digits string, wellFormed bool) {
	end := 0
	for end < len(l.rest) && (text.DigitValue(l.rest[end]) < base || l.rest[end] == '_' && l.isGoSyntax) {
		end++
	}
	digits, l.rest = l.rest[:end], l.rest[end:]
	wellFormed = !strings.Contains(digits+"_", "__") && (afterPrefix || !strings.HasPrefix(digits, "_"))
	return strings.ReplaceAll(digits, "_", ""), wellFormed
}

func digitsError(digits string, wellFormed bool) error {
	switch {
	case digits == "":
		return errNoDigits
	case !wellFormed:
		return errors.New("'_' must separate successive digits")
	}
	return nil
}

func (l *literal) readMantissa() error {
	hasPrefix := l.isGoSyntax && len(l.rest) > 1 && l.rest[0] == '0' && strings.ContainsAny(l.rest[1:2], "bBoOxX")
	if hasPrefix {
		l.base, l.rest = baseOf(rune(l.rest[1]|0x20)), l.rest[2:]
	} else if l.isGoSyntax {
		l.base = 10
	}
	digits, wellFormed := l.run(l.base, hasPrefix)
	if l.accept(".") {
		fraction, alsoWellFormed := l.run(l.base, false)
		digits, wellFormed = digits+fraction, wellFormed && alsoWellFormed
		if l.base == 10 {
			l.twos, l.fives = -len(fraction), -len(fraction)
		} else {
			l.twos = -len(fraction) * bitLength(number(l.base-1))
		}
	}
	l.digits, _ = fromText(digits, l.base)
	return digitsError(digits, wellFormed)
}

func (l *literal) readExponent() error {
	isDecimal := l.accept("eE")
	if !isDecimal && !l.accept("pP") {
		return nil
	}
	negative := l.sign()
	digits, wellFormed := l.run(10, false)
	if err := digitsError(digits, wellFormed); err != nil {
		return err
	}
	if negative {
		digits = "-" + digits
	}
	exponent, err := strconv.ParseInt(digits, 10, 64)
	exponent = max(4*MinExp, min(exponent, 4*MaxExp))
	if l.twos += int(exponent); isDecimal {
		l.fives += int(exponent)
	}
	return err
}

func readLiteral(s string, base int) (l *literal, err error) {
	if l = (&literal{base: base, rest: s, isGoSyntax: base == 0}); s == "" {
		return l, io.EOF
	}
	l.negative = l.sign()
	if err = l.readMantissa(); err == nil {
		err = l.readExponent()
	}
	if err == nil && l.rest != "" {
		err = fmt.Errorf("expected end of string, found %q", l.rest[0])
	}
	return l, err
}

func (z *Float) Parse(s string, base int) (f *Float, b int, err error) {
	if unsigned := (&literal{rest: s}); len(s) <= len("+Inf") {
		if negative := unsigned.sign(); unsigned.rest == "Inf" || unsigned.rest == "inf" {
			return z.SetInf(negative), 0, nil
		}
	}
	if base != 0 && base != 2 && base != 8 && base != 10 && base != 16 {
		panic(fmt.Sprint("invalid number base ", base))
	}
	l, err := readLiteral(s, base)
	switch order := bitLength(l.digits) + l.twos; {
	case err != nil:
		return nil, l.base, err
	case l.digits == 0:
		l.fives = 0
	case order < MinExp || order > MaxExp:
		return nil, l.base, errors.New("exponent overflow")
	}
	kept := int(z.defaultPrec(64).prec) + bitLength(l.digits) + spareBits
	top, topShift := powerOfFive(max(l.fives, 0), kept)
	bottom, bottomShift := powerOfFive(max(-l.fives, 0), kept)
	return z.becomeQuotient(l.negative, multiply(l.digits, top), bottom, l.twos+topShift-bottomShift), l.base, nil
}

// With so many more than a result needs, every power within the range of a float64 is exact.
const spareBits = 1024

// powerOfFive is about mantissa × 2^shift. It keeps only so many bits, since the whole may not fit in memory.
func powerOfFive(n, kept int) (mantissa number, shift int) {
	if n == 0 {
		return 1, 0
	}
	root, shift := powerOfFive(n/2, kept)
	mantissa = multiply(multiply(root, root), number(1+4*(n%2)))
	excess := max(bitLength(mantissa)-kept, 0)
	return shifted(mantissa, -excess), 2*shift + excess
}

func ParseFloat(s string, base int, prec uint, mode RoundingMode) (f *Float, b int, err error) {
	return new(Float).SetPrec(prec).SetMode(mode).Parse(s, base)
}

func (z *Float) SetString(s string) (*Float, bool) {
	f, _, err := z.Parse(s, 0)
	return f, err == nil
}

func (z *Float) UnmarshalText(text []byte) error {
	if _, _, err := z.Parse(string(text), 0); err != nil {
		return fmt.Errorf("math/big: cannot unmarshal %q into a *big.Float (%v)", text, err)
	}
	return nil
}
