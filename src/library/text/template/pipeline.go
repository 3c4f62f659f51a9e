package template

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A span is a piece of a template, as an error shows it.
type span struct {
	at     int
	source string
}

type pipeline struct {
	variables []string
	assigns   bool
	commands  []*command
}

type command struct {
	span
	operands []*operand
}

// An operand selects fields from a constant, a pipeline in parentheses, or else from what its name
// stands for: dot, nil, a variable or a function.
type operand struct {
	span
	constant reflect.Value
	inner    *pipeline
	name     string
	fields   []string
}

func (o *operand) isFunction() bool { return leadingWord(o.name) != "" && o.name != "nil" }

func leadingWord(s string) string {
	rest := strings.TrimLeftFunc(s, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	return s[:len(s)-len(rest)]
}

// readsAsName tells whether the parser would take all of s for one name.
func readsAsName(s string) bool {
	return s != "" && leadingWord(s) == s && strings.IndexFunc(s, unicode.IsDigit) != 0
}

func (p *parser) word() string {
	word := leadingWord(p.rest())
	p.at += len(word)
	return word
}

func (p *parser) since(from int) span {
	return span{from, strings.TrimRight(p.text[from:p.at], spaces)}
}

// declaration reads "$a, $b :=" or the like, if that comes next.
func (p *parser) declaration() (variables []string, assigns bool) {
	from := p.at
	for p.skipSpace(); p.accept("$"); p.skipSpace() {
		variables = append(variables, "$"+p.word())
		if p.skipSpace(); p.accept(":=") {
			return variables, false
		} else if p.accept("=") {
			return variables, true
		} else if !p.accept(",") {
			break
		}
	}
	p.at = from
	return nil, false
}

func (p *parser) pipeline(context string) *pipeline {
	line := &pipeline{}
	line.variables, line.assigns = p.declaration()
	if count := len(line.variables); count > 2 || count == 2 && context != "range" {
		p.fail("too many declarations in %s", context)
	}
	p.variables = slices.Concat(p.variables, line.variables)
	for more := true; more; more = p.accept("|") && !p.atClose() {
		c := p.command()
		if len(c.operands) == 0 {
			p.fail("missing value for %s", context)
		}
		if first := c.operands[0]; line.commands != nil && (first.constant.IsValid() || first.source == "." || first.name == "nil") {
			p.fail("non executable command in pipeline stage %d", len(line.commands)+1)
		}
		line.commands = append(line.commands, c)
	}
	return line
}

func (p *parser) command() *command {
	p.skipSpace()
	from, c := p.at, &command{}
	for !p.atClose() && strings.IndexAny(p.rest(), "|)") != 0 {
		if r, _ := utf8.DecodeRuneInString(p.rest()); c.operands != nil && !p.afterSpace() && p.rest() != "" {
			p.fail("bad character %#U", r)
		}
		c.operands = append(c.operands, p.operand())
	}
	c.span = p.since(from)
	return c
}

func startsNumber(s string) bool {
	return strings.IndexAny(s, "+-") == 0 || strings.IndexAny(strings.TrimPrefix(s, "."), "0123456789") == 0
}

func (p *parser) operand() *operand {
	from, o := p.at, &operand{}
	p.base(o)
	shown := from
	for strings.HasPrefix(p.rest(), ".") && leadingWord(p.rest()[1:]) != "" {
		// Go's errors point at the second link of a chain.
		if shown == from {
			shown = p.at
		}
		p.at++
		o.fields = append(o.fields, p.word())
	}
	if p.at == from && !p.accept(".") {
		p.unexpected("command")
	}
	o.span = span{shown, p.text[from:p.at]}
	return o
}

func (p *parser) base(o *operand) {
	switch {
	case startsNumber(p.rest()):
		o.constant = reflect.ValueOf(p.number())
	case strings.IndexAny(p.rest(), "\"`") == 0:
		o.constant = reflect.ValueOf(p.quoted())
	case strings.HasPrefix(p.rest(), "'"):
		r, _ := utf8.DecodeRuneInString(p.quoted())
		o.constant = reflect.ValueOf(int(r))
	case p.accept("("):
		if o.inner = p.pipeline("parenthesized pipeline"); !p.accept(")") {
			p.fail("unclosed left paren")
		}
	case p.accept("$"):
		if o.name = "$" + p.word(); !slices.Contains(p.variables, o.name) {
			p.fail("undefined variable %q", o.name)
		}
	default:
		switch name := p.word(); {
		case name == "true" || name == "false":
			o.constant = reflect.ValueOf(name == "true")
		case name == "":
			o.name = "."
		case name == "nil" || p.functions[name] != nil || predefined[name] != nil:
			o.name = name
		default:
			p.fail("function %q not defined", name)
		}
	}
}

func (p *parser) quoted() string {
	literal, err := strconv.QuotedPrefix(p.rest())
	if err != nil {
		p.fail("unterminated %s", map[byte]string{'"': "quoted string", '`': "raw quoted string", '\'': "character constant"}[p.text[p.at]])
	}
	p.at += len(literal)
	value, _ := strconv.Unquote(literal)
	return value
}

func (p *parser) number() any {
	from := p.at
	for p.word(); strings.IndexAny(p.rest(), ".+-") == 0; p.word() {
		p.at++
	}
	literal := p.text[from:p.at]
	if n, err := strconv.ParseInt(literal, 0, 64); err == nil {
		return int(n)
	}
	if f, err := strconv.ParseFloat(literal, 64); err == nil {
		return f
	}
	c, err := strconv.ParseComplex(literal, 128)
	if err != nil {
		p.fail("bad number syntax: %q", literal)
	}
	return c
}
