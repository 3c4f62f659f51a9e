// Package regexp searches text with regular expressions, in time linear in the text.
package regexp

import (
	"io"
	"slices"
	"strconv"
	"strings"
)

type Regexp struct {
	expr    string
	machine *machine
	names   []string
	longest bool
	// What every match starts with, and whether it has nothing more.
	prefix     string
	onlyPrefix bool
}

func compile(expr string, posix bool) (*Regexp, error) {
	root, names, err := parse(expr, posix)
	if err != nil {
		return nil, err
	}
	re := &Regexp{expr: expr, machine: &machine{}, names: names, longest: posix}
	re.machine.start = re.machine.build(&term{kind: capture, parts: []*term{root}}, &state{})
	at := re.machine.start
	for ; at.of != nil && (at.of.kind == capture || at.of.kind == oneRune && at.of.literal != -1); at = at.next {
		if at.of.kind == oneRune {
			re.prefix += string(at.of.literal)
		}
	}
	re.onlyPrefix = at.next == nil
	return re, nil
}

func mustCompile(caller, expr string, posix bool) *Regexp {
	re, err := compile(expr, posix)
	if err == nil {
		return re
	}
	quoted := "`" + expr + "`"
	if !strconv.CanBackquote(expr) {
		quoted = strconv.Quote(expr)
	}
	panic("regexp: " + caller + "(" + quoted + "): " + err.Error())
}

func Compile(expr string) (*Regexp, error)      { return compile(expr, false) }
func CompilePOSIX(expr string) (*Regexp, error) { return compile(expr, true) }
func MustCompile(str string) *Regexp            { return mustCompile("Compile", str, false) }
func MustCompilePOSIX(str string) *Regexp       { return mustCompile("CompilePOSIX", str, true) }

func MatchString(pattern string, s string) (matched bool, err error) {
	re, err := Compile(pattern)
	return err == nil && re.MatchString(s), err
}

func Match(pattern string, b []byte) (matched bool, err error) {
	return MatchString(pattern, string(b))
}

func MatchReader(pattern string, r io.RuneReader) (matched bool, err error) {
	return MatchString(pattern, readAll(r))
}

func readAll(from io.RuneReader) (s string) {
	for r, size, err := from.ReadRune(); err == nil; r, size, err = from.ReadRune() {
		if size == len(string(r)) {
			s += string(r)
		} else {
			s += strings.Repeat("\xff", size)
		}
	}
	return s
}

func QuoteMeta(s string) string {
	for _, special := range `\.+*?()|[]{}^$` {
		s = strings.ReplaceAll(s, string(special), `\`+string(special))
	}
	return s
}

func (re *Regexp) String() string                                { return re.expr }
func (re *Regexp) Longest()                                      { re.longest = true }
func (re *Regexp) NumSubexp() int                                { return len(re.names) - 1 }
func (re *Regexp) SubexpNames() []string                         { return re.names }
func (re *Regexp) LiteralPrefix() (prefix string, complete bool) { return re.prefix, re.onlyPrefix }
func (re *Regexp) AppendText(b []byte) ([]byte, error)           { return append(b, re.expr...), nil }
func (re *Regexp) MarshalText() ([]byte, error)                  { return re.AppendText(nil) }

func (re *Regexp) UnmarshalText(text []byte) error {
	compiled, err := Compile(string(text))
	if err == nil {
		*re = *compiled
	}
	return err
}

func (re *Regexp) Copy() *Regexp {
	clone := *re
	return &clone
}

func (re *Regexp) SubexpIndex(name string) int {
	if name == "" {
		return -1
	}
	return slices.Index(re.names, name)
}
