package big

import (
	"errors"
	"fmt"
	"strings"
)

// numeral takes runes for as long as a 0 after them would make a text that fits.
func numeral(s fmt.ScanState, fits func(text string) bool) (taken string) {
	s.SkipSpace()
	s.Token(false, func(r rune) bool {
		ok := fits(taken + string(r) + "0")
		if ok {
			taken += string(r)
		}
		return ok
	})
	return taken
}

func (z *Int) Scan(s fmt.ScanState, ch rune) error {
	base := baseOf(ch)
	if base == 0 || ch == 'O' {
		return errors.New("Int.Scan: invalid verb")
	}
	s.SkipSpace()
	if _, _, err := s.ReadRune(); err != nil {
		return err
	}
	s.UnreadRune()
	if ch == 's' || ch == 'v' {
		base = 0
	}
	written := numeral(s, func(text string) bool {
		_, ok := new(Int).SetString(text, base)
		return ok
	})
	if _, ok := z.SetString(written, base); !ok {
		return errNoDigits
	}
	return nil
}

func (z *Float) Scan(s fmt.ScanState, ch rune) error {
	_, _, err := z.Parse(numeral(s, func(text string) bool {
		_, err := readLiteral(text, 0)
		return err == nil
	}), 0)
	return err
}

// looksRational goes by the characters alone, so "1/2/3" is scanned as one bad number and not as a
// good one with a rest.
func looksRational(text string) bool { return strings.Trim(text, "0123456789/.Ee-+") == "" }

func (z *Rat) Scan(s fmt.ScanState, ch rune) error {
	written, wrong := numeral(s, looksRational), "verb"
	switch ch {
	case 'v', 'e', 'f', 'g', 'E', 'F', 'G':
		if z.UnmarshalText([]byte(written)) == nil {
			return nil
		}
		wrong = "syntax"
	}
	return errors.New("Rat.Scan: invalid " + wrong)
}
