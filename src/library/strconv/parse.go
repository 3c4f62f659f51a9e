// Package strconv converts between strings and basic values.
package strconv

import (
	"errors"
	"internal/text"
)

const IntSize = 64

var (
	ErrRange  = errors.New("value out of range")
	ErrSyntax = errors.New("invalid syntax")
)

type NumError struct {
	Func string
	Num  string
	Err  error
}

func (e *NumError) Unwrap() error { return e.Err }

func (e *NumError) Error() string {
	return "strconv." + e.Func + ": parsing " + Quote(e.Num) + ": " + e.Err.Error()
}

func failure(function, s string, status int) error {
	switch status {
	case text.BadSyntax:
		return &NumError{function, s, ErrSyntax}
	case text.OutOfRange:
		return &NumError{function, s, ErrRange}
	}
	return nil
}

func ParseBool(str string) (bool, error) {
	switch str {
	case "true", "True", "TRUE", "t", "T", "1":
		return true, nil
	case "false", "False", "FALSE", "f", "F", "0":
		return false, nil
	}
	return false, failure("ParseBool", str, text.BadSyntax)
}

// parseDigits reads digits, the part of s after any sign.
func parseDigits(function, s, digits string, base, bitSize int) (uint64, error) {
	switch {
	case digits == "":
		return 0, failure(function, s, text.BadSyntax)
	case base < 0 || base == 1 || base > 36:
		return 0, &NumError{function, s, errors.New("invalid base " + Itoa(base))}
	case bitSize < 0 || bitSize > 64:
		return 0, &NumError{function, s, errors.New("invalid bit size " + Itoa(bitSize))}
	}
	value, status := text.ParseUint(digits, base, bitSize)
	return value, failure(function, s, status)
}

func ParseUint(s string, base int, bitSize int) (uint64, error) {
	if bitSize == 0 {
		bitSize = IntSize
	}
	return parseDigits("ParseUint", s, s, base, bitSize)
}

func parseSigned(function, s string, base, bitSize int) (int64, error) {
	if bitSize == 0 {
		bitSize = IntSize
	}
	digits := s
	if s != "" && (s[0] == '-' || s[0] == '+') {
		digits = s[1:]
	}
	magnitude, err := parseDigits(function, s, digits, base, bitSize)
	if magnitude == 0 {
		return 0, err
	}
	// Any magnitude up to 2^52 fits if there are that many bits, and comparing with it is cheap.
	limit := uint64(1) << (min(bitSize, 53) - 1)
	if magnitude >= limit {
		limit = 1 << (bitSize - 1)
	}
	switch negative := s[0] == '-'; {
	case negative && magnitude > limit:
		return -int64(limit), failure(function, s, text.OutOfRange)
	case negative:
		return -int64(magnitude), nil
	case magnitude >= limit:
		return int64(limit - 1), failure(function, s, text.OutOfRange)
	}
	return int64(magnitude), nil
}

func ParseInt(s string, base int, bitSize int) (i int64, err error) {
	return parseSigned("ParseInt", s, base, bitSize)
}

func Atoi(s string) (int, error) {
	value, err := parseSigned("Atoi", s, 10, IntSize)
	return int(value), err
}

func ParseFloat(s string, bitSize int) (float64, error) {
	value, status := text.ParseFloat(s, bitSize)
	return value, failure("ParseFloat", s, status)
}

func ParseComplex(s string, bitSize int) (complex128, error) {
	inner := s
	if text.HasPrefix(s, "(") && text.HasSuffix(s, ")") {
		inner = s[1 : len(s)-1]
	}
	parse := func(re, im string) (complex128, int) {
		x, first := text.ParseFloat(re, bitSize/2)
		y, second := text.ParseFloat(im, bitSize/2)
		if first == text.BadSyntax || second == text.BadSyntax {
			return 0, text.BadSyntax
		}
		return complex(x, y), max(first, second)
	}
	value, status := parse(inner, "0")
	if text.HasSuffix(inner, "i") {
		inner = inner[:len(inner)-1]
		value, status = parse("0", inner)
		for at := 1; at < len(inner)-1 && status == text.BadSyntax; at++ {
			if inner[at] == '-' {
				value, status = parse(inner[:at], inner[at:])
			} else if inner[at] == '+' && inner[at+1] != '+' {
				value, status = parse(inner[:at], inner[at+1:])
			}
		}
	}
	return value, failure("ParseComplex", s, status)
}
