package strings

import (
	"internal/text"
	"iter"
	"unicode"
	"unicode/utf8"
)

func Split(s, sep string) []string              { return pieces(s, sep, 0, -1) }
func SplitN(s, sep string, n int) []string      { return pieces(s, sep, 0, n) }
func SplitAfter(s, sep string) []string         { return pieces(s, sep, len(sep), -1) }
func SplitAfterN(s, sep string, n int) []string { return pieces(s, sep, len(sep), n) }

// nextCut is where the piece that starts at from ends, or -1 if it is the last.
func nextCut(s, sep string, from int) int {
	if sep != "" {
		return text.Index(s, sep, from)
	}
	if _, size := utf8.DecodeRuneInString(s[from:]); from+size < len(s) {
		return from + size
	}
	return -1
}

// pieces leaves the first kept bytes of each separator on the piece before it.
func pieces(s, sep string, kept, limit int) []string {
	if limit == 0 {
		return nil
	}
	count := Count(s, sep) + 1
	if sep == "" {
		count -= 2
	}
	if limit > 0 {
		count = min(count, limit)
	}
	all := make([]string, count)
	from := 0
	for i := range count - 1 {
		cut := nextCut(s, sep, from)
		all[i] = s[from : cut+kept]
		from = cut + len(sep)
	}
	if count > 0 {
		all[count-1] = s[from:]
	}
	return all
}

func SplitSeq(s, sep string) iter.Seq[string]      { return piecesSeq(s, sep, 0) }
func SplitAfterSeq(s, sep string) iter.Seq[string] { return piecesSeq(s, sep, len(sep)) }

func piecesSeq(s, sep string, kept int) iter.Seq[string] {
	return func(yield func(string) bool) {
		from := 0
		for cut := nextCut(s, sep, 0); cut != -1; cut = nextCut(s, sep, from) {
			if !yield(s[from : cut+kept]) {
				return
			}
			from = cut + len(sep)
		}
		if s != "" || sep != "" {
			yield(s[from:])
		}
	}
}

func Lines(s string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for s != "" {
			line := s
			if end := Index(s, "\n"); end != -1 {
				line = s[:end+1]
			}
			if s = s[len(line):]; !yield(line) {
				return
			}
		}
	}
}

func Fields(s string) []string            { return FieldsFunc(s, unicode.IsSpace) }
func FieldsSeq(s string) iter.Seq[string] { return FieldsFuncSeq(s, unicode.IsSpace) }

func FieldsFunc(s string, f func(rune) bool) []string {
	fields := []string{}
	text.EachField(s, f, func(from, to int) bool {
		fields = append(fields, s[from:to])
		return true
	})
	return fields[:len(fields):len(fields)]
}

func FieldsFuncSeq(s string, f func(rune) bool) iter.Seq[string] {
	return func(yield func(string) bool) {
		text.EachField(s, f, func(from, to int) bool { return yield(s[from:to]) })
	}
}
