package regexp

import (
	"io"
	"slices"
	"strings"
)

// findAll leaves out an empty match that touches the match before it.
func (re *Regexp) findAll(s string, limit int) (matches [][]int) {
	for at, lastEnd := 0, -1; at <= len(s) && len(matches) != limit; {
		match := re.find(s, at)
		if match == nil {
			break
		}
		if match[1] != lastEnd {
			matches = append(matches, match)
		}
		if at, lastEnd = match[1], match[1]; match[0] == at {
			_, size := runeAt(s, at)
			at += max(size, 1)
		}
	}
	return matches
}

func each[T any](matches [][]int, convert func([]int) T) (all []T) {
	for _, match := range matches {
		all = append(all, convert(match))
	}
	return all
}

func bounds(match []int) []int { return match[:min(len(match), 2)] }

// part is the text of a match's first group: all of it, unless the match has been cut.
func part[T string | []byte](in T, match []int) (none T) {
	if match == nil || match[0] < 0 {
		return none
	}
	if bytes, ok := any(in).([]byte); ok {
		return T(bytes[match[0]:match[1]:match[1]])
	}
	return in[match[0]:match[1]]
}

func parts[T string | []byte](in T, match []int) (all []T) {
	for ; len(match) > 0; match = match[2:] {
		all = append(all, part(in, match))
	}
	return all
}

func (re *Regexp) MatchString(s string) bool              { return re.find(s, 0) != nil }
func (re *Regexp) FindString(s string) string             { return part(s, re.find(s, 0)) }
func (re *Regexp) FindStringIndex(s string) (loc []int)   { return bounds(re.find(s, 0)) }
func (re *Regexp) FindStringSubmatch(s string) []string   { return parts(s, re.find(s, 0)) }
func (re *Regexp) FindStringSubmatchIndex(s string) []int { return re.find(s, 0) }

func (re *Regexp) Match(b []byte) bool              { return re.MatchString(string(b)) }
func (re *Regexp) Find(b []byte) []byte             { return part(b, re.find(string(b), 0)) }
func (re *Regexp) FindIndex(b []byte) (loc []int)   { return re.FindStringIndex(string(b)) }
func (re *Regexp) FindSubmatch(b []byte) [][]byte   { return parts(b, re.find(string(b), 0)) }
func (re *Regexp) FindSubmatchIndex(b []byte) []int { return re.find(string(b), 0) }

func (re *Regexp) MatchReader(r io.RuneReader) bool              { return re.MatchString(readAll(r)) }
func (re *Regexp) FindReaderIndex(r io.RuneReader) (loc []int)   { return re.FindStringIndex(readAll(r)) }
func (re *Regexp) FindReaderSubmatchIndex(r io.RuneReader) []int { return re.find(readAll(r), 0) }

func (re *Regexp) FindAllStringSubmatchIndex(s string, n int) [][]int { return re.findAll(s, n) }
func (re *Regexp) FindAllSubmatchIndex(b []byte, n int) [][]int       { return re.findAll(string(b), n) }
func (re *Regexp) FindAllStringIndex(s string, n int) [][]int         { return each(re.findAll(s, n), bounds) }
func (re *Regexp) FindAllIndex(b []byte, n int) [][]int               { return re.FindAllStringIndex(string(b), n) }

func (re *Regexp) FindAllString(s string, n int) []string {
	return each(re.findAll(s, n), func(match []int) string { return part(s, match) })
}

func (re *Regexp) FindAll(b []byte, n int) [][]byte {
	return each(re.findAll(string(b), n), func(match []int) []byte { return part(b, match) })
}

func (re *Regexp) FindAllStringSubmatch(s string, n int) [][]string {
	return each(re.findAll(s, n), func(match []int) []string { return parts(s, match) })
}

func (re *Regexp) FindAllSubmatch(b []byte, n int) [][][]byte {
	return each(re.findAll(string(b), n), func(match []int) [][]byte { return parts(b, match) })
}

func (re *Regexp) Split(s string, n int) []string {
	if n == 0 || s == "" {
		return strings.SplitN(s, re.expr, n) // Nothing is searched, so any separator gives the same.
	}
	// An empty match at either end separates nothing.
	separators := slices.DeleteFunc(re.findAll(s, n), func(match []int) bool { return match[1] == 0 || match[0] == len(s) })
	if n > 0 {
		separators = separators[:min(len(separators), n-1)]
	}
	// The bounds of the pieces, in the form of a match with a group for each.
	edges := []int{0}
	for _, separator := range separators {
		edges = append(edges, bounds(separator)...)
	}
	return parts(s, append(edges, len(s)))
}
