package path

import (
	"errors"
	"strings"
	"unicode/utf8"
)

var ErrBadPattern = errors.New("syntax error in pattern")

// Match keeps the set of places in name that the pattern so far can reach.
func Match(pattern, name string) (matched bool, err error) {
	reached := make([]bool, len(name)+1)
	reached[0] = true
	for pattern != "" {
		if pattern[0] == '*' {
			for at := range len(name) {
				reached[at+1] = reached[at+1] || reached[at] && name[at] != '/'
			}
			pattern = pattern[1:]
			continue
		}
		var accepts func(rune) bool
		if accepts, pattern = term(pattern); accepts == nil {
			return false, ErrBadPattern
		}
		next := make([]bool, len(reached))
		for at, r := range name {
			_, size := utf8.DecodeRuneInString(name[at:])
			next[at+size] = reached[at] && accepts(r)
		}
		reached = next
	}
	return reached[len(name)], nil
}

// character reads a rune that may be escaped, and gives -1 for none.
func character(pattern string) (r rune, rest string) {
	pattern = strings.TrimPrefix(pattern, `\`)
	r, size := utf8.DecodeRuneInString(pattern)
	if size == 0 {
		return -1, ""
	}
	return r, pattern[size:]
}

// term reads what matches one rune, and gives nil if that is malformed.
func term(pattern string) (accepts func(rune) bool, rest string) {
	switch pattern[0] {
	case '?':
		return func(r rune) bool { return r != '/' }, pattern[1:]
	case '[':
		return class(pattern[1:])
	}
	wanted, rest := character(pattern)
	if wanted == -1 {
		return nil, ""
	}
	return func(r rune) bool { return r == wanted }, rest
}

func class(pattern string) (accepts func(rune) bool, rest string) {
	rest, negated := strings.CutPrefix(pattern, "^")
	bound := func() (r rune) {
		if rest == "" || rest[0] == '-' || rest[0] == ']' {
			return -1
		}
		r, rest = character(rest)
		return r
	}
	var ranges [][2]rune
	for ranges == nil || !strings.HasPrefix(rest, "]") {
		low := bound()
		high := low
		if strings.HasPrefix(rest, "-") {
			rest = rest[1:]
			high = bound()
		}
		if low == -1 || high == -1 {
			return nil, ""
		}
		ranges = append(ranges, [2]rune{low, high})
	}
	return func(r rune) bool {
		for _, bounds := range ranges {
			if bounds[0] <= r && r <= bounds[1] {
				return !negated
			}
		}
		return negated
	}, rest[1:]
}
