package regexp

import (
	"internal/text"
	"strings"
	"unicode"
)

// Each class is a row of ranges, each range its first and last byte.
var asciiClasses = map[string]string{
	"alnum": "09AZaz", "alpha": "AZaz", "ascii": "\x00\x7f", "blank": "\t\t  ", "cntrl": "\x00\x1f\x7f\x7f",
	"digit": "09", "graph": "!~", "lower": "az", "print": " ~", "punct": "!/:@[`{~", "space": "\t\r  ",
	"upper": "AZ", "word": wordRanges, "xdigit": "09AFaf",
}

const wordRanges = "09AZ__az"

func inRanges(ranges string) func(rune) bool {
	return func(r rune) bool {
		for i := 0; i < len(ranges); i += 2 {
			if rune(ranges[i]) <= r && r <= rune(ranges[i+1]) {
				return true
			}
		}
		return false
	}
}

var isWord = inRanges(wordRanges)

// folded makes a test hold for every case of a rune, if the flags ask for that.
func (p *parser) folded(accepts func(rune) bool) func(rune) bool {
	if !p.has("i") {
		return accepts
	}
	return func(r rune) bool {
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			if accepts(other) {
				return true
			}
		}
		return accepts(r)
	}
}

func (p *parser) signed(accepts func(rune) bool, negated bool) func(rune) bool {
	accepts = p.folded(accepts)
	return func(r rune) bool { return accepts(r) != negated }
}

// escapedClass reads such as \d or \pL, and gives nil if something else comes.
func (p *parser) escapedClass() func(rune) bool {
	if p.posix || len(p.rest) < 2 || p.rest[0] != '\\' {
		return nil
	}
	start, negated := p.rest, p.rest[1] < 'a'
	kind := strings.IndexByte("dswp", p.rest[1]|0x20)
	if kind == -1 {
		return nil
	}
	if p.rest = p.rest[2:]; kind < 3 {
		return p.signed(inRanges([]string{"09", "\t\n\f\r  ", wordRanges}[kind]), negated)
	}
	name, closed := "", true
	if p.accept("{") {
		name, p.rest, closed = strings.Cut(p.rest, "}")
	} else if p.rest != "" {
		name = string(p.next())
	}
	name, inverted := strings.CutPrefix(name, "^")
	accepts := unicodeClass(name)
	if accepts == nil || !closed {
		refuse("invalid character class range", p.since(start))
	}
	return p.signed(accepts, negated != inverted)
}

// Names of Unicode classes match whatever their case, spaces, underscores and hyphens.
func sameName(a, b string) bool {
	plain := func(s string) string {
		return strings.ReplaceAll(strings.ReplaceAll(strings.ReplaceAll(text.LowerASCII(s), " ", ""), "_", ""), "-", "")
	}
	return plain(a) == plain(b)
}

func unicodeClass(name string) func(rune) bool {
	switch {
	case sameName(name, "Any"):
		return func(rune) bool { return true }
	case sameName(name, "ASCII"):
		return inRanges(asciiClasses["ascii"])
	case sameName(name, "Assigned"):
		return func(r rune) bool { return !unicode.Is(unicode.Cn, r) }
	}
	for alias, category := range unicode.CategoryAliases {
		if sameName(alias, name) {
			name = category
		}
	}
	for _, tables := range []map[string]*unicode.RangeTable{unicode.Categories, unicode.Scripts} {
		for known, table := range tables {
			if sameName(known, name) {
				return func(r rune) bool { return unicode.Is(table, r) }
			}
		}
	}
	return nil
}

// namedClass reads such as [:alpha:], and gives nil if something else comes.
func (p *parser) namedClass() func(rune) bool {
	if !strings.HasPrefix(p.rest, "[:") {
		return nil
	}
	written, after, closed := strings.Cut(p.rest[2:], ":]")
	if !closed {
		return nil
	}
	name, negated := strings.CutPrefix(written, "^")
	if asciiClasses[name] == "" {
		refuse("invalid character class range", "[:"+written+":]")
	}
	p.rest = after
	return p.signed(inRanges(asciiClasses[name]), negated)
}

func (p *parser) class() func(rune) bool {
	start := p.rest
	p.accept("[")
	negated := p.accept("^")
	var members []func(rune) bool
	if negated && p.posix {
		members = append(members, inRanges("\n\n"))
	}
	for first := true; first || !p.accept("]"); first = false {
		if p.rest == "" {
			refuse("missing closing ]", start)
		}
		if p.posix && !first && p.rest[0] == '-' && !strings.HasPrefix(p.rest, "-]") {
			hyphen := p.rest
			p.next()
			p.next()
			refuse("invalid character class range", p.since(hyphen))
		}
		members = append(members, p.member())
	}
	test := func(r rune) bool {
		for _, accepts := range members {
			if accepts(r) {
				return !negated
			}
		}
		return negated
	}
	var ascii [0x80]bool
	for r := range ascii {
		ascii[r] = test(rune(r))
	}
	return func(r rune) bool { return r < 0x80 && ascii[r] || r >= 0x80 && test(r) }
}

func (p *parser) member() func(rune) bool {
	if accepts := p.namedClass(); accepts != nil {
		return accepts
	}
	if accepts := p.escapedClass(); accepts != nil {
		return accepts
	}
	start := p.rest
	low := p.character()
	high := low
	if len(p.rest) > 1 && p.rest[1] != ']' && p.accept("-") {
		high = p.character()
	}
	if high < low {
		refuse("invalid character class range", p.since(start))
	}
	return p.folded(func(r rune) bool { return low <= r && r <= high })
}

// character reads one rune, which may be written as an escape.
func (p *parser) character() rune {
	start := p.rest
	if !p.accept(`\`) {
		return p.next()
	}
	if p.rest == "" {
		refuse("trailing backslash at end of expression", "")
	}
	isOctal := func() bool { return p.rest != "" && text.DigitValue(p.rest[0]) < 8 }
	switch c := p.next(); {
	case c < 0x80 && text.DigitValue(byte(c)) == 36:
		return c
	case strings.ContainsRune("afnrtv", c):
		return rune("\a\f\n\r\t\v"[strings.IndexRune("afnrtv", c)])
	case c == '0' || '1' <= c && c <= '7' && isOctal():
		value := c - '0'
		for digits := 1; digits < 3 && isOctal(); digits++ {
			value = 8*value + p.next() - '0'
		}
		return value
	case c == 'x':
		if value := p.hexadecimal(); value != -1 {
			return value
		}
	}
	panic(&syntaxError{"invalid escape sequence", p.since(start)})
}

func (p *parser) hexadecimal() rune {
	digit := func() rune { return rune(text.DigitValue(byte(min(p.next(), 0x7F)))) }
	if !p.accept("{") {
		if high, low := digit(), digit(); max(high, low) < 16 {
			return 16*high + low
		}
		return -1
	}
	value := rune(-1)
	for !p.accept("}") {
		next := digit()
		if value = 16*max(value, 0) + next; next > 15 || value > unicode.MaxRune {
			return -1
		}
	}
	return value
}
