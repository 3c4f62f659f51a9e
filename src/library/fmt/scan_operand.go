package fmt

import (
	"internal/text"
	"io"
	"reflect"
	"strconv"
)

const (
	decimalDigits = "0123456789"
	hexDigits     = "0123456789abcdefABCDEF"
	floatVerbs    = "beEfFgGv"
)

func (s *scanner) operand(operand any, verb rune) {
	if custom, ok := operand.(Scanner); ok {
		err := custom.Scan(s, verb)
		if err == io.EOF {
			err = io.ErrUnexpectedEOF
		}
		check(err)
	} else if pointer := reflect.ValueOf(operand); pointer.Kind() != reflect.Pointer {
		refuse("type not a pointer: " + pointer.Type().String())
	} else if !s.store(pointer.Elem(), verb) {
		refuse("can't scan type: " + pointer.Type().String())
	}
	s.stored++
}

func (s *scanner) store(v reflect.Value, verb rune) bool {
	switch kind := v.Kind(); {
	case kind == reflect.Bool:
		v.SetBool(s.boolean(verb))
	case v.CanInt() || v.CanUint():
		s.storeInteger(v, verb)
	case v.CanFloat():
		allow(verb, floatVerbs, kind.String())
		s.startWord()
		v.SetFloat(toFloat(s.floatToken(), v.Type().Bits()))
	case v.CanComplex():
		v.SetComplex(s.complex(verb, v.Type().Bits()/2))
	case kind == reflect.String:
		v.SetString(s.string(verb))
	case kind == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		v.SetBytes([]byte(s.string(verb)))
	default:
		return false
	}
	return true
}

func allow(verb rune, verbs, what string) {
	if !oneOf(verbs)(verb) {
		refuse("bad verb '%" + string(verb) + "' for " + what)
	}
}

func (s *scanner) startWord() {
	s.SkipSpace()
	s.start()
}

func (s *scanner) boolean(verb rune) bool {
	s.startWord()
	allow(verb, "tv", "boolean")
	first, rest := s.next(), ""
	if first|0x20 == 't' {
		rest = "rue"
	} else if first|0x20 == 'f' {
		rest = "alse"
	}
	for i, letter := range rest {
		if !s.accept(string(letter) + string(letter-0x20)) {
			if i == 0 {
				break
			}
			refuse("syntax error scanning boolean")
		}
	}
	return first == '1' || first|0x20 == 't'
}

func (s *scanner) storeInteger(v reflect.Value, verb rune) {
	if verb == 'c' {
		s.start()
		r := s.next()
		if v.CanInt() && v.OverflowInt(int64(r)) || v.CanUint() && v.Type().Bits() < 32 && r >= 1<<(v.Type().Bits()-1) {
			refuse("overflow on character value " + string(r))
		}
		if v.CanInt() {
			v.SetInt(int64(r))
		} else {
			v.SetUint(uint64(r))
		}
		return
	}
	token, base := s.integerToken(verb, v.CanInt())
	if v.CanInt() {
		value, err := strconv.ParseInt(token, base, 64)
		check(err)
		if v.OverflowInt(value) {
			refuse("integer overflow on token " + token)
		}
		v.SetInt(value)
		return
	}
	value, err := strconv.ParseUint(token, base, 64)
	check(err)
	if v.OverflowUint(value) {
		refuse("unsigned integer overflow on token " + token)
	}
	v.SetUint(value)
}

func (s *scanner) integerToken(verb rune, signed bool) (token string, base int) {
	s.startWord()
	allow(verb, "bdoUxXv", "integer")
	if verb == 'U' {
		if !s.accept("U") || !s.accept("+") {
			refuse("bad unicode format ")
		}
	} else if signed {
		token = s.take("+-")
	}
	base, digits := digitsFor(verb)
	if verb == 'v' {
		base, digits = 0, digits+"_"
		if s.accept("0") {
			prefix := s.take("bBoOxX")
			_, digits = digitsFor(rune((text.LowerASCII(prefix) + "o")[0]))
			return token + "0" + prefix + s.takeWhile(oneOf(digits+"_")), base
		}
	}
	s.start()
	run := s.takeWhile(oneOf(digits))
	if run == "" {
		refuse("expected integer")
	}
	return token + run, base
}

func digitsFor(verb rune) (base int, digits string) {
	switch verb {
	case 'b':
		return 2, "01"
	case 'o':
		return 8, "01234567"
	case 'x', 'X', 'U':
		return 16, hexDigits
	}
	return 10, decimalDigits
}

// spell takes as much as there is of a word, in either case.
func (s *scanner) spell(word string) (taken string) {
	for _, letter := range word {
		next := s.take(string(letter) + string(letter-0x20))
		if next == "" {
			break
		}
		taken += next
	}
	return taken
}

func (s *scanner) floatToken() string {
	token := s.spell("nan")
	if len(token) == 3 {
		return token
	}
	token += s.take("+-")
	infinity := s.spell("inf")
	if token += infinity; len(infinity) == 3 {
		return token
	}
	digits, exponent := decimalDigits+"_", "eEpP"
	if s.accept("0") {
		prefix := s.take("xX")
		if token += "0" + prefix; prefix != "" {
			digits, exponent = hexDigits+"_", "pP"
		}
	}
	token += s.takeWhile(oneOf(digits))
	if s.accept(".") {
		token += "." + s.takeWhile(oneOf(digits))
	}
	if mark := s.take(exponent); mark != "" {
		token += mark + s.take("+-") + s.takeWhile(oneOf(decimalDigits+"_"))
	}
	return token
}

// toFloat also reads what %b prints: a decimal number with a binary exponent.
func toFloat(token string, bitSize int) float64 {
	mantissa, exponent := token, "0"
	if at := text.Index(token, "p", 0); at != -1 && text.Index(text.LowerASCII(token), "x", 0) == -1 {
		mantissa, exponent = token[:at], token[at+1:]
	}
	value, err := strconv.ParseFloat(mantissa, bitSize)
	power := 0
	if err == nil {
		power, err = strconv.Atoi(exponent)
	}
	if err != nil {
		err.(*strconv.NumError).Num = token
	}
	check(err)
	return scale(value, power)
}

func scale(fraction float64, exponent int) float64

func (s *scanner) complex(verb rune, partSize int) complex128 {
	const malformed = "syntax error scanning complex number"
	allow(verb, floatVerbs, "complex")
	s.startWord()
	parenthesized := s.accept("(")
	re, sign := s.floatToken(), s.take("+-")
	if sign == "" {
		refuse(malformed)
	}
	im := sign + s.floatToken()
	if !s.accept("i") || parenthesized && !s.accept(")") {
		refuse(malformed)
	}
	return complex(toFloat(re, partSize), toFloat(im, partSize))
}

func (s *scanner) string(verb rune) string {
	allow(verb, "svqxX", "string")
	s.startWord()
	switch verb {
	case 'q':
		return s.quoted()
	case 'x', 'X':
		return s.hexBytes()
	}
	return s.takeWhile(isNotSpace)
}

func (s *scanner) quoted() string {
	quote, content := s.next(), ""
	if quote != '"' && quote != '`' {
		refuse("expected quoted string")
	}
	for r := s.require(); r != quote; r = s.require() {
		content += string(r)
		if r == '\\' && quote == '"' {
			content += string(s.require())
		}
	}
	if quote == '`' {
		return content
	}
	value, err := strconv.Unquote(`"` + content + `"`)
	check(err)
	return value
}

func (s *scanner) hexBytes() (decoded string) {
	for high := s.take(hexDigits); high != ""; high = s.take(hexDigits) {
		low := s.require()
		if !oneOf(hexDigits)(low) {
			refuse("illegal hex digit")
		}
		decoded += text.Byte(byte(text.DigitValue(high[0])<<4 | text.DigitValue(byte(low))))
	}
	if decoded == "" {
		refuse("no hex data for %x string")
	}
	return decoded
}
