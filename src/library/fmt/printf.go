package fmt

import (
	"internal/text"
	"reflect"
)

// Widths, precisions and indexes beyond this are taken for mistakes.
const largestNumber = 1_000_000

// A script is a format that is being read, with the operands that it names.
type script struct {
	format   string
	at       int
	operands []any
	next     int
	// Whether the directive has an index, whether one came last, and whether one was wrong.
	indexed, afterIndex, wrongIndex bool
}

func (s *script) peek() rune {
	if s.at >= len(s.format) {
		return -1
	}
	return rune(s.format[s.at])
}

func (s *script) accept(c rune) bool {
	found := s.peek() == c
	if found {
		s.at++
	}
	return found
}

// number reads decimal digits. One that is too large swallows the rest of the format.
func (s *script) number() int32 {
	value := int32(absent)
	for ; '0' <= s.peek() && s.peek() <= '9'; s.at++ {
		if value > largestNumber {
			s.at = len(s.format)
			return absent
		}
		value = max(value, 0)*10 + s.peek() - '0'
	}
	return value
}

func (s *script) verb() rune {
	if c := s.peek(); c < 0x80 {
		s.at++
		return c
	}
	verb := []rune(s.format[s.at:min(s.at+4, len(s.format))])[0]
	if text.HasPrefix(s.format[s.at:], string(verb)) {
		s.at += len(string(verb))
	} else {
		s.at++
	}
	return verb
}

// index reads "[n]", if that comes next.
func (s *script) index() {
	s.afterIndex = false
	if !s.accept('[') {
		return
	}
	s.indexed = true
	end := text.Index(s.format, "]", s.at)
	if end == -1 || s.at+1 >= len(s.format) {
		s.wrongIndex = true
		return
	}
	position := int(s.number())
	s.afterIndex = position != absent && s.at == end
	s.at = end + 1
	if s.afterIndex && 1 <= position && position <= len(s.operands) {
		s.next = position - 1
	} else {
		s.wrongIndex = true
	}
}

// star takes the operand that a "*" stands for.
func (s *script) star() (value int32, ok bool) {
	s.afterIndex = false
	if s.next >= len(s.operands) {
		return absent, false
	}
	s.next++
	switch v := reflect.ValueOf(s.operands[s.next-1]); {
	case v.CanInt() && -largestNumber <= v.Int() && v.Int() <= largestNumber:
		return int32(v.Int()), true
	case v.CanUint() && v.Uint() <= largestNumber:
		return int32(v.Uint()), true
	}
	return absent, false
}

func (p *printer) printf(format string, operands []any) {
	s := &script{format: format, operands: operands}
	for s.at < len(format) {
		percent := text.Index(format, "%", s.at)
		if percent == -1 {
			p.out += format[s.at:]
			break
		}
		p.out += format[s.at:percent]
		s.at = percent + 1
		p.directive(s)
	}
	if s.indexed || s.next >= len(operands) {
		return
	}
	p.clearDirective()
	separator := "%!(EXTRA "
	for _, extra := range operands[s.next:] {
		p.out += separator
		if extra != nil {
			p.out += reflect.TypeOf(extra).String() + "="
		}
		p.operand(extra, 'v')
		separator = ", "
	}
	p.out += ")"
}

func (p *printer) directive(s *script) {
	p.clearDirective()
	s.wrongIndex = false
	if c := s.peek(); c < 'a' {
		p.modifiers(s)
	}
	switch verb := s.verb(); {
	case verb == -1:
		p.out += "%!(NOVERB)"
	case verb == '%':
		p.out += "%"
	case s.wrongIndex:
		p.out += "%!" + string(verb) + "(BADINDEX)"
	case s.next >= len(s.operands):
		p.out += "%!" + string(verb) + "(MISSING)"
	default:
		if verb == 'w' && p.wrapCounts != nil {
			p.wrapCounts[s.next]++
		}
		if verb == 'v' || verb == 'w' {
			if p.has(plus) {
				p.flags ^= plus | fieldNames
			}
			if p.has(sharp) {
				p.flags ^= sharp | goSyntax
			}
		}
		s.next++
		p.operand(s.operands[s.next-1], verb)
	}
}

// modifiers reads what stands between the percent sign and the verb.
func (p *printer) modifiers(s *script) {
	for ; flagOf(s.peek()) != 0; s.at++ {
		p.flags |= flagOf(s.peek())
	}
	s.index()
	if !s.accept('*') {
		p.width = s.number()
		s.wrongIndex = s.wrongIndex || s.afterIndex && p.width != absent
	} else if width, ok := s.star(); !ok {
		p.out += "%!(BADWIDTH)"
	} else if p.width = width; width < 0 {
		p.flags, p.width = p.flags&^zero|minus, -width
	}
	if s.at+1 < len(s.format) && s.accept('.') {
		s.wrongIndex = s.wrongIndex || s.afterIndex
		s.index()
		if !s.accept('*') {
			p.precision = max(s.number(), 0)
		} else if precision, ok := s.star(); ok && precision >= 0 {
			p.precision = precision
		} else {
			p.out += "%!(BADPREC)"
		}
	}
	if !s.afterIndex {
		s.index()
	}
}
