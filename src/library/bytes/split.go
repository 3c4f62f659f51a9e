package bytes

import (
	"internal/text"
	"iter"
	"slices"
	"unicode"
	"unicode/utf8"
)

func Split(s, sep []byte) [][]byte              { return pieces(s, sep, 0, -1) }
func SplitN(s, sep []byte, n int) [][]byte      { return pieces(s, sep, 0, n) }
func SplitAfter(s, sep []byte) [][]byte         { return pieces(s, sep, len(sep), -1) }
func SplitAfterN(s, sep []byte, n int) [][]byte { return pieces(s, sep, len(sep), n) }

func SplitSeq(s, sep []byte) iter.Seq[[]byte]      { return piecesSeq(s, sep, 0, -1) }
func SplitAfterSeq(s, sep []byte) iter.Seq[[]byte] { return piecesSeq(s, sep, len(sep), -1) }

func pieces(s, sep []byte, kept, limit int) [][]byte {
	if limit == 0 {
		return nil
	}
	return slices.AppendSeq([][]byte{}, piecesSeq(s, sep, kept, limit))
}

// piecesSeq leaves the first kept bytes of each separator on the piece before it.
func piecesSeq(s, sep []byte, kept, limit int) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		rest := s
		for count := 1; count != limit; count++ {
			cut := Index(rest, sep)
			if len(sep) == 0 {
				if _, cut = utf8.DecodeRune(rest); cut == len(rest) {
					break
				}
			}
			if cut == -1 {
				break
			}
			if !yield(slices.Clip(rest[:cut+kept])) {
				return
			}
			rest = rest[cut+len(sep):]
		}
		if len(s) > 0 || len(sep) > 0 {
			yield(rest)
		}
	}
}

func Lines(s []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for len(s) > 0 {
			line := s
			if end := IndexByte(s, '\n'); end != -1 {
				line = s[:end+1]
			}
			if s = s[len(line):]; !yield(slices.Clip(line)) {
				return
			}
		}
	}
}

func Fields(s []byte) [][]byte            { return FieldsFunc(s, unicode.IsSpace) }
func FieldsSeq(s []byte) iter.Seq[[]byte] { return FieldsFuncSeq(s, unicode.IsSpace) }

func FieldsFunc(s []byte, f func(rune) bool) [][]byte {
	return slices.AppendSeq([][]byte{}, FieldsFuncSeq(s, f))
}

func FieldsFuncSeq(s []byte, f func(rune) bool) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		text.EachField(string(s), f, func(from, to int) bool { return yield(s[from:to:to]) })
	}
}
