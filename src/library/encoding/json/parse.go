package json

import (
	"cmp"
	"internal/text"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A node is one value of a JSON text.
type node struct {
	source string
	// Where it starts in the input.
	offset int
	// The elements of an array, or an object's keys and values in turn.
	parts []*node
}

func (n *node) kind() string {
	switch n.source[0] {
	case '{':
		return "object"
	case '[':
		return "array"
	case '"':
		return "string"
	case 't', 'f':
		return "bool"
	case 'n':
		return "null"
	}
	return "number"
}

const deepest = 10000

type parser struct {
	data string
	at   int
	// For a stream: adds to data, or says why it cannot.
	refill func() error
	ending error
	// What Compact and Indent call the parts of an array in an error, if not elements.
	partName string
}

// peek gives a space at the end of the input.
func (p *parser) peek() byte {
	for p.at >= len(p.data) {
		if p.refill == nil || p.ending != nil {
			return ' '
		}
		p.ending = p.refill()
	}
	return p.data[p.at]
}

func (p *parser) accept(c byte) bool {
	found := p.peek() == c
	if found {
		p.at++
	}
	return found
}

func (p *parser) ended() bool { return p.peek() == ' ' && p.at >= len(p.data) }

func (p *parser) skipSpace() {
	for c := p.peek(); (c == ' ' || c == '\n' || c == '\t' || c == '\r') && p.at < len(p.data); c = p.peek() {
		p.at++
	}
}

func (p *parser) requireMore(blamed int) {
	if p.ended() {
		check(&SyntaxError{"unexpected end of JSON input", int64(blamed)})
	}
}

func (p *parser) next() byte {
	if p.at < len(p.data) && p.data[p.at] > ' ' {
		return p.data[p.at]
	}
	p.skipSpace()
	p.requireMore(p.at)
	return p.peek()
}

func (p *parser) refuse(place string) {
	p.requireMore(p.at)
	r, size := utf8.DecodeRuneInString(p.data[p.at:])
	shown := strconv.QuoteRune(r)
	if r == utf8.RuneError && size == 1 {
		shown = strings.ReplaceAll(strconv.Quote(p.data[p.at:p.at+1]), `"`, "'")
	}
	check(&SyntaxError{"invalid character " + shown + " " + place, int64(p.at + size)})
}

func (p *parser) expect(c byte, place string) {
	if p.next() != c {
		p.refuse(place)
	}
	p.at++
}

func parse(data string) (*node, error) { return (&parser{data: data}).whole() }

func (p *parser) whole() (root *node, err error) {
	err = attempt(func() {
		root = p.value(1)
		if p.skipSpace(); !p.ended() {
			p.refuse("after top-level value")
		}
	})
	return root, err
}

func (p *parser) value(depth int) *node {
	c := p.next()
	n := &node{offset: p.at}
	switch {
	case c == '{' || c == '[':
		n.parts = p.parts(c, depth)
	case c == '"':
		p.string()
	case c == 't':
		p.word("true")
	case c == 'f':
		p.word("false")
	case c == 'n':
		p.word("null")
	case c == '-' || isDigit(c):
		p.number()
	default:
		p.refuse("looking for beginning of value")
	}
	n.source = p.data[n.offset:p.at]
	return n
}

func (p *parser) parts(opening byte, depth int) (parts []*node) {
	if depth > deepest {
		check(&SyntaxError{"exceeded max depth", int64(p.at + 1)})
	}
	p.at++
	closing, place := byte(']'), "after array "+cmp.Or(p.partName, "element")
	if opening == '{' {
		closing, place = '}', "after object key:value pair"
	}
	for p.next() != closing {
		if parts != nil {
			p.expect(',', place)
		}
		if opening == '{' {
			if p.next() != '"' {
				p.refuse("looking for beginning of object key string")
			}
			parts = append(parts, p.value(depth))
			p.expect(':', "after object key")
		}
		parts = append(parts, p.value(depth+1))
	}
	p.at++
	return parts
}

func (p *parser) word(word string) {
	for _, c := range word {
		if !p.accept(byte(c)) {
			p.refuse("in literal " + word + " (expecting " + strconv.QuoteRune(c) + ")")
		}
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func (p *parser) digits(start int) {
	if !isDigit(p.peek()) {
		p.requireMore(start)
		p.refuse("in numeric literal")
	}
	for isDigit(p.peek()) {
		p.at++
	}
}

func (p *parser) number() {
	start := p.at
	p.accept('-')
	if !p.accept('0') {
		p.digits(start)
	}
	if p.accept('.') {
		p.digits(start)
	}
	if p.accept('e') || p.accept('E') {
		_ = p.accept('+') || p.accept('-')
		p.digits(start)
	}
}

func isNumber(s string) bool {
	n, err := parse(s)
	return err == nil && n.kind() == "number" && n.source == s
}

const (
	escapeLetters = `"\bfnrt/`
	escapedBytes  = "\"\\\b\f\n\r\t/"
)

// afterPlain passes over the bytes of a string that stand for themselves.
func (p *parser) afterPlain(at int) int {
	for data := p.data; at < len(data); at++ {
		if c := data[at]; c < ' ' || c == '"' || c == '\\' {
			break
		}
	}
	return at
}

func (p *parser) string() {
	for p.at = p.afterPlain(p.at + 1); !p.accept('"'); p.at = p.afterPlain(p.at + 1) {
		switch c := p.peek(); {
		case c == '\\':
			p.escape()
		case c < ' ' || c == ' ' && p.ended():
			p.refuse("in string")
		}
	}
}

// escape stops on the last byte of the sequence.
func (p *parser) escape() {
	start := p.at
	p.at++
	p.requireMore(start)
	isValid := strings.IndexByte(escapeLetters, p.peek()) != -1
	if p.peek() == 'u' {
		for isValid = true; p.at < start+5; {
			if p.at++; isValid {
				p.requireMore(start)
			}
			isValid = text.DigitValue(p.peek()) < 16 && isValid
		}
	}
	if isValid {
		return
	}
	written := p.data[start:min(p.at+1, len(p.data))]
	shown := "`" + written + "`"
	if strings.ContainsFunc(written, func(r rune) bool { return r == '`' || r == ' ' || r == utf8.RuneError || !strconv.IsPrint(r) }) {
		shown = strconv.Quote(written)
	}
	check(&SyntaxError{"invalid escape sequence " + shown + " in string", int64(start + len(written))})
}

// codeUnit reads the \u escape that starts s, if there is one.
func codeUnit(s string) rune {
	if !strings.HasPrefix(s, `\u`) {
		return -1
	}
	unit, _ := text.ParseUint(s[2:6], 16, 16)
	return rune(unit)
}

// isPlain reports whether s is the same with and without its quotes, also in HTML.
func isPlain(s string) bool {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&' {
			return false
		}
	}
	return true
}

// content is the value of a string.
func (n *node) content() string {
	value, rest := "", n.source[1:len(n.source)-1]
	if isPlain(rest) {
		return rest
	}
	if !utf8.ValidString(rest) {
		rest = string([]rune(rest))
	}
	for at := strings.Index(rest, `\`); at != -1; at = strings.Index(rest, `\`) {
		value, rest = value+rest[:at], rest[at:]
		if unit := codeUnit(rest); unit == -1 {
			value, rest = value+text.Byte(escapedBytes[strings.IndexByte(escapeLetters, rest[1])]), rest[2:]
		} else if pair := utf16.DecodeRune(unit, codeUnit(rest[6:])); pair != utf8.RuneError {
			value, rest = value+string(pair), rest[12:]
		} else {
			value, rest = value+string(unit), rest[6:]
		}
	}
	return value + rest
}
