package regexp

import (
	"strings"
	"unicode"
)

func (re *Regexp) replace(s string, replacement func(match []int) string) string {
	replaced, copied := "", 0
	for _, match := range re.findAll(s, -1) {
		replaced += s[copied:match[0]] + replacement(match)
		copied = match[1]
	}
	return replaced + s[copied:]
}

func (re *Regexp) ReplaceAllString(src, repl string) string {
	return re.replace(src, func(match []int) string { return re.expand(repl, src, match) })
}

func (re *Regexp) ReplaceAllLiteralString(src, repl string) string {
	return re.replace(src, func([]int) string { return repl })
}

func (re *Regexp) ReplaceAllStringFunc(src string, repl func(string) string) string {
	return re.replace(src, func(match []int) string { return repl(part(src, match)) })
}

func (re *Regexp) ReplaceAll(src, repl []byte) []byte {
	return append([]byte(nil), re.ReplaceAllString(string(src), string(repl))...)
}

func (re *Regexp) ReplaceAllLiteral(src, repl []byte) []byte {
	return re.ReplaceAllFunc(src, func([]byte) []byte { return repl })
}

func (re *Regexp) ReplaceAllFunc(src []byte, repl func([]byte) []byte) []byte {
	return append([]byte(nil), re.replace(string(src), func(match []int) string { return string(repl(part(src, match))) })...)
}

func (re *Regexp) Expand(dst []byte, template []byte, src []byte, match []int) []byte {
	return re.ExpandString(dst, string(template), string(src), match)
}

func (re *Regexp) ExpandString(dst []byte, template string, src string, match []int) []byte {
	return append(dst, re.expand(template, src, match)...)
}

func (re *Regexp) expand(template, src string, match []int) (expanded string) {
	for {
		literal, after, found := strings.Cut(template, "$")
		if expanded += literal; !found {
			return expanded
		}
		name, rest := reference(after)
		if name == "" {
			expanded, template = expanded+"$", strings.TrimPrefix(after, "$")
			continue
		}
		number, isNumber := count(name)
		for i := 0; 2*i < len(match) && i < len(re.names); i++ {
			if named := isNumber && i == number || !isNumber && re.names[i] == name; named && match[2*i] >= 0 {
				expanded += part(src, match[2*i:])
				break
			}
		}
		template = rest
	}
}

// reference reads the name, maybe in braces, that follows a dollar sign.
func reference(s string) (name, rest string) {
	s, braced := strings.CutPrefix(s, "{")
	rest = strings.TrimLeftFunc(s, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	name = s[:len(s)-len(rest)]
	if !braced {
		return name, rest
	}
	if rest, closed := strings.CutPrefix(rest, "}"); closed {
		return name, rest
	}
	return "", ""
}
