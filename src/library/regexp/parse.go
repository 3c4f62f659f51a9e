package regexp

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// A term is a part of an expression.
type term struct {
	kind  termKind
	parts []*term
	// For oneRune; literal is the rune if there is just one, and else -1.
	accepts func(rune) bool
	literal rune
	// For assertion.
	holds func(s string, at int) bool
	// For repetition; most is -1 for no limit.
	fewest, most int
	lazy         bool
	// For capture.
	index int
}

type termKind int

const (
	sequence termKind = iota
	choice
	oneRune
	assertion
	repetition
	capture
)

const mostRepeats = 1000

type syntaxError struct{ problem, place string }

func (e *syntaxError) Error() string {
	return "error parsing regexp: " + e.problem + ": `" + e.place + "`"
}

func refuse(problem, place string) { panic(&syntaxError{problem, place}) }

type parser struct {
	whole, rest string
	posix       bool
	// The letters of the flags that are set.
	flags string
	names []string
}

func parse(expr string, posix bool) (root *term, names []string, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = cause.(*syntaxError)
		}
	}()
	p := &parser{whole: expr, rest: expr, posix: posix, names: []string{""}}
	if posix {
		p.flags = "m"
	}
	if root = p.choice(); p.rest != "" {
		refuse("unexpected )", expr)
	}
	return root, p.names, nil
}

func (p *parser) has(flag string) bool { return strings.Contains(p.flags, flag) }

func (p *parser) accept(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

// since is what has been read since the rest was start.
func (p *parser) since(start string) string { return start[:len(start)-len(p.rest)] }

func (p *parser) next() rune {
	r, size := utf8.DecodeRuneInString(p.rest)
	if r == utf8.RuneError && size == 1 {
		refuse("invalid UTF-8", p.rest)
	}
	p.rest = p.rest[size:]
	return r
}

func (p *parser) choice() *term {
	t := &term{kind: choice, parts: []*term{p.sequence()}}
	for p.accept("|") {
		t.parts = append(t.parts, p.sequence())
	}
	if len(t.parts) == 1 {
		return t.parts[0]
	}
	return t
}

func (p *parser) sequence() *term {
	t := &term{kind: sequence}
	for earlier := ""; p.rest != "" && p.rest[0] != '|' && p.rest[0] != ')'; {
		start := p.rest
		repeat := p.repetition()
		switch last := len(t.parts) - 1; {
		case repeat == nil:
			t.parts, earlier = append(t.parts, p.atoms()...), ""
		case earlier != "" && !p.posix:
			refuse("invalid nested repetition operator", p.since(earlier))
		case last < 0:
			refuse("missing argument to repetition operator", p.since(start))
		default:
			repeat.parts = []*term{t.parts[last]}
			if t.parts[last], earlier = repeat, start; repeat.copies() > mostRepeats {
				refuse("invalid repeat count", p.since(start))
			}
		}
	}
	return t
}

// copies is how often counted repetitions repeat the innermost term.
func (t *term) copies() int {
	count := 1
	for _, part := range t.parts {
		count = max(count, part.copies())
	}
	if t.kind == repetition {
		count *= max(t.fewest, t.most, 1)
	}
	return count
}

func (p *parser) repetition() *term {
	t, start := &term{kind: repetition, most: -1}, p.rest
	switch {
	case p.accept("*"):
	case p.accept("+"):
		t.fewest = 1
	case p.accept("?"):
		t.most = 1
	case !p.counts(t):
		return nil
	case t.fewest > mostRepeats || t.most > mostRepeats || t.most != -1 && t.most < t.fewest:
		refuse("invalid repeat count", p.since(start))
	}
	t.lazy = (!p.posix && p.accept("?")) != p.has("U")
	return t
}

func count(digits string) (int, bool) {
	n, _ := strconv.Atoi(digits)
	return min(n, mostRepeats+1), digits == "0" || digits != "" && digits[0] != '0' && strings.Trim(digits, "0123456789") == ""
}

func (p *parser) counts(t *term) bool {
	inner, after, closed := strings.Cut(p.rest, "}")
	if !closed || !strings.HasPrefix(inner, "{") {
		return false
	}
	low, high, isRange := strings.Cut(inner[1:], ",")
	if !isRange {
		high = low
	}
	var lowIsValid, highIsValid bool
	t.fewest, lowIsValid = count(low)
	if t.most, highIsValid = count(high); high == "" {
		t.most, highIsValid = -1, true
	}
	if lowIsValid && highIsValid {
		p.rest = after
	}
	return lowIsValid && highIsValid
}

func asserting(holds func(s string, at int) bool) []*term {
	return []*term{{kind: assertion, holds: holds}}
}
func accepting(accepts func(rune) bool) []*term {
	return []*term{{kind: oneRune, accepts: accepts, literal: -1}}
}

func atStart(s string, at int) bool { return at == 0 }
func atEnd(s string, at int) bool   { return at == len(s) }

func atWordEdge(s string, at int) bool {
	return (at > 0 && isWord(rune(s[at-1]))) != (at < len(s) && isWord(rune(s[at])))
}

// atoms reads one term; but flags give none, and quoted text gives one for each rune.
func (p *parser) atoms() (terms []*term) {
	perl := func(escape string) bool { return !p.posix && p.accept(escape) }
	switch {
	case p.rest[0] == '(':
		return p.group()
	case p.rest[0] == '[':
		return accepting(p.class())
	case p.accept("."):
		all := p.has("s")
		return accepting(func(r rune) bool { return all || r != '\n' })
	case p.has("m") && p.accept("^"):
		return asserting(func(s string, at int) bool { return at == 0 || s[at-1] == '\n' })
	case p.has("m") && p.accept("$"):
		return asserting(func(s string, at int) bool { return at == len(s) || s[at] == '\n' })
	case p.accept("^"), perl(`\A`):
		return asserting(atStart)
	case p.accept("$"), perl(`\z`):
		return asserting(atEnd)
	case perl(`\b`):
		return asserting(atWordEdge)
	case perl(`\B`):
		return asserting(func(s string, at int) bool { return !atWordEdge(s, at) })
	case perl(`\Q`):
		for p.rest != "" && !p.accept(`\E`) {
			terms = append(terms, p.literal(p.next()))
		}
		return terms
	}
	if accepts := p.escapedClass(); accepts != nil {
		return accepting(accepts)
	}
	return []*term{p.literal(p.character())}
}

func (p *parser) literal(wanted rune) *term {
	t := accepting(p.folded(func(r rune) bool { return r == wanted }))[0]
	if !p.has("i") && wanted != utf8.RuneError {
		t.literal = wanted
	}
	return t
}

func (p *parser) group() []*term {
	start, outer := p.rest, p.flags
	t := &term{kind: capture, index: len(p.names)}
	switch {
	case !p.posix && (len(start) > 4 && p.accept("(?P<") || len(start) > 3 && p.accept("(?<")):
		p.names = append(p.names, p.groupName(start))
	case !p.posix && p.accept("(?"):
		if t.kind = sequence; !p.readFlags(start) {
			return nil
		}
	default:
		p.accept("(")
		p.names = append(p.names, "")
	}
	t.parts = []*term{p.choice()}
	if !p.accept(")") {
		refuse("missing closing )", p.whole)
	}
	p.flags = outer
	return []*term{t}
}

func (p *parser) groupName(start string) string {
	name, after, closed := strings.Cut(p.rest, ">")
	if p.rest = after; !closed || name == "" || strings.TrimFunc(name, isWord) != "" {
		refuse("invalid named capture", p.since(start))
	}
	return name
}

// readFlags reports whether a group follows the flags.
func (p *parser) readFlags(start string) bool {
	for clearing, last := false, rune(0); p.rest != ""; {
		c := p.next()
		switch isFlag := strings.ContainsRune("imsU", c); {
		case isFlag && clearing:
			p.flags = strings.ReplaceAll(p.flags, string(c), "")
		case isFlag:
			p.flags += string(c)
		case c == '-' && !clearing:
			clearing = true
		case (c == ':' || c == ')') && last != '-':
			return c == ':'
		default:
			refuse("invalid or unsupported Perl syntax", p.since(start))
		}
		last = c
	}
	panic(&syntaxError{"invalid or unsupported Perl syntax", start})
}
