package template

import (
	"fmt"
	"slices"
	"strings"
)

const spaces = " \t\r\n"

// An origin is the text of one call of Parse.
type origin struct{ name, text string }

func (o origin) line(at int) int { return 1 + strings.Count(o.text[:at], "\n") }

type body struct {
	origin
	steps []*step
}

func (b *body) isBlank() bool {
	return !slices.ContainsFunc(b.steps, func(s *step) bool { return s.keyword != "text" || strings.TrimSpace(s.text) != "" })
}

type step struct {
	// An action's keyword, or "text", or "" for a plain pipeline.
	keyword string
	// The text to copy, or the name of the template to run.
	text            string
	span            span
	pipeline        *pipeline
	then, otherwise []*step
}

type parser struct {
	origin
	at          int
	left, right string
	functions   FuncMap
	bodies      map[string]*body
	variables   []string
	inRange     bool
}

func (p *parser) fail(format string, args ...any) {
	panic(failure{fmt.Errorf("template: %s:%d: %s", p.name, p.line(p.at), fmt.Sprintf(format, args...))})
}

func (p *parser) rest() string { return p.text[p.at:] }

func (p *parser) accept(prefix string) bool {
	found := strings.HasPrefix(p.rest(), prefix)
	if found {
		p.at += len(prefix)
	}
	return found
}

func (p *parser) skipSpace() { p.at = len(p.text) - len(strings.TrimLeft(p.rest(), spaces)) }

func (p *parser) acceptWord(word string) bool {
	p.skipSpace()
	return leadingWord(p.rest()) == word && p.accept(word)
}

func (p *parser) afterSpace() bool { return strings.Contains(spaces, p.text[p.at-1:p.at]) }

func (p *parser) atClose() bool {
	p.skipSpace()
	return strings.HasPrefix(p.rest(), p.right) || p.afterSpace() && strings.HasPrefix(p.rest(), "-"+p.right)
}

func (p *parser) close(context string) {
	if !p.atClose() {
		p.unexpected(context)
	}
	if !p.accept(p.right) {
		p.accept("-" + p.right)
		p.skipSpace()
	}
}

func (p *parser) unexpected(context string) {
	if p.rest() == "" {
		p.fail("unclosed action")
	}
	p.fail("unexpected %q in %s", string([]rune(p.rest())[0]), context)
}

func (p *parser) parse() { p.definition(p.name, "") }

// definition reads a template's body, up to the keyword that must end it.
func (p *parser) definition(name, wanted string) {
	variables, inRange := p.variables, p.inRange
	p.variables, p.inRange = []string{"$"}, false
	steps, ending := p.steps()
	p.expectEnding(ending, wanted)
	p.variables, p.inRange = variables, inRange
	if b, earlier := (&body{p.origin, steps}), p.bodies[name]; earlier == nil || earlier.isBlank() {
		p.bodies[name] = b
	} else if !b.isBlank() {
		p.fail("template: multiple definition of template %q", name)
	}
}

func (p *parser) expectEnding(found, wanted string) {
	switch {
	case found == "" && wanted != "":
		p.fail("unexpected EOF")
	case found != wanted:
		p.fail("unexpected {{%s}}", found)
	case found != "":
		p.close(found)
	}
}

// steps reads through the keyword "end" or "else", or to the end of the text.
func (p *parser) steps() (steps []*step, ending string) {
	for {
		text, after, opens := strings.Cut(p.rest(), p.left)
		p.at = len(p.text) - len(after)
		if len(after) > 1 && after[0] == '-' && strings.Contains(spaces, after[1:2]) {
			text, p.at = strings.TrimRight(text, spaces), p.at+2
		}
		if text != "" {
			steps = append(steps, &step{keyword: "text", text: text})
		}
		switch {
		case !opens:
			return steps, ""
		case p.accept("/*"):
			p.comment()
		case p.acceptWord("end"):
			return steps, "end"
		case p.acceptWord("else"):
			return steps, "else"
		case p.acceptWord("define"):
			name := p.templateName("define clause")
			p.close("define clause")
			p.definition(name, "end")
		default:
			steps = append(steps, p.action())
		}
	}
}

func (p *parser) comment() {
	_, after, closed := strings.Cut(p.rest(), "*/")
	if !closed {
		p.fail("unclosed comment")
	}
	if p.at = len(p.text) - len(after); !p.atClose() {
		p.fail("comment ends before closing delimiter")
	}
	p.close("comment")
}

func (p *parser) action() *step {
	keyword := leadingWord(p.rest())
	switch keyword {
	case "if", "with", "range":
		p.accept(keyword)
		return p.branch(keyword)
	case "template", "block":
		p.accept(keyword)
		return p.invocation(keyword)
	case "break", "continue":
		p.accept(keyword)
		if p.close("{{" + keyword + "}}"); !p.inRange {
			p.fail("{{%s}} outside {{range}}", keyword)
		}
		return &step{keyword: keyword}
	}
	from, s := p.at, &step{}
	s.pipeline = p.pipeline("command")
	s.span = span{from, "{{" + p.since(from).source + "}}"}
	p.close("command")
	return s
}

func (p *parser) branch(keyword string) *step {
	variables, inRange := p.variables, p.inRange
	s := &step{keyword: keyword, pipeline: p.pipeline(keyword)}
	p.close(keyword)
	var ending string
	p.inRange = inRange || keyword == "range"
	s.then, ending = p.steps()
	p.inRange = inRange
	if ending == "else" && keyword != "range" && p.acceptWord(keyword) {
		s.otherwise = []*step{p.branch(keyword)}
	} else {
		if ending == "else" {
			p.close("else")
			s.otherwise, ending = p.steps()
		}
		p.expectEnding(ending, "end")
	}
	p.variables = variables
	return s
}

func (p *parser) templateName(context string) string {
	if p.skipSpace(); strings.IndexAny(p.rest(), "\"`") != 0 {
		p.unexpected(context)
	}
	return p.quoted()
}

func (p *parser) invocation(keyword string) *step {
	p.skipSpace()
	from, context := p.at, keyword+" clause"
	s := &step{keyword: "template", text: p.templateName(context)}
	if keyword == "block" || !p.atClose() {
		s.pipeline = p.pipeline(context)
	}
	s.span = span{from, "{{template " + p.since(from).source + "}}"}
	if p.close(context); keyword == "block" {
		p.definition(s.text, "end")
	}
	return s
}
