package fmt

import (
	"errors"
	"internal/text"
	"io"
	"unicode/utf8"
)

// What a scan makes of a newline.
const (
	newlineIsSpace = iota
	newlineEnds
	newlineIsMatched
)

// The rune that stands for the end of the input.
const end = -1

// A scanner reads the input of one call.
type scanner struct {
	input    io.RuneScanner
	newlines int
	ended    bool
	// The most runes that the operand may take, and how many it has.
	width, taken int
	stored       int
}

func newScanner(r io.Reader, newlines int) *scanner {
	input, ok := r.(io.RuneScanner)
	if !ok {
		input = &runeInput{from: r}
	}
	return &scanner{input: input, newlines: newlines, width: absent}
}

func (s *scanner) Width() (wid int, ok bool) { return max(s.width, 0), s.width != absent }

func (s *scanner) Read(buf []byte) (n int, err error) {
	return 0, errors.New("ScanState's Read should not be called. Use ReadRune")
}

func (s *scanner) ReadRune() (r rune, size int, err error) {
	if s.ended || s.taken == s.width {
		return 0, 0, io.EOF
	}
	if r, size, err = s.input.ReadRune(); err == nil {
		s.taken++
	}
	s.ended = err == io.EOF || r == '\n' && s.newlines == newlineEnds
	return r, size, err
}

func (s *scanner) UnreadRune() error {
	s.input.UnreadRune()
	s.ended = false
	s.taken--
	return nil
}

func (s *scanner) SkipSpace() {
	s.skipBlanks()
	for s.accept("\n") {
		if s.newlines != newlineIsSpace {
			refuse("unexpected newline")
		}
		s.skipBlanks()
	}
}

func (s *scanner) Token(skipSpace bool, f func(rune) bool) (token []byte, err error) {
	if f == nil {
		f = isNotSpace
	}
	err = attempt(func() {
		if skipSpace {
			s.SkipSpace()
		}
		token = []byte(s.takeWhile(f))
	})
	return token, err
}

func isSpace(r rune) bool {
	switch r {
	case ' ', '\t', '\n', '\v', '\f', '\r', 0x85, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000:
		return true
	}
	return 0x2000 <= r && r <= 0x200A
}

func isNotSpace(r rune) bool { return !isSpace(r) }

func (s *scanner) skipBlanks() { s.takeWhile(func(r rune) bool { return r != '\n' && isSpace(r) }) }

func (s *scanner) next() rune {
	r, _, err := s.ReadRune()
	if err == io.EOF {
		return end
	}
	check(err)
	return r
}

// require reads a rune in the middle of something.
func (s *scanner) require() rune {
	r := s.next()
	if r == end {
		check(io.ErrUnexpectedEOF)
	}
	return r
}

// start makes sure that there is input left for an operand.
func (s *scanner) start() {
	if s.next() == end {
		check(io.EOF)
	}
	s.UnreadRune()
}

func (s *scanner) takeIf(wanted func(rune) bool) string {
	r := s.next()
	if r == end {
		return ""
	}
	if wanted(r) {
		return string(r)
	}
	s.UnreadRune()
	return ""
}

func (s *scanner) takeWhile(wanted func(rune) bool) (run string) {
	for taken := s.takeIf(wanted); taken != ""; taken = s.takeIf(wanted) {
		run += taken
	}
	return run
}

func oneOf(set string) func(rune) bool {
	return func(r rune) bool { return text.Index(set, string(r), 0) != -1 }
}

func (s *scanner) take(set string) string { return s.takeIf(oneOf(set)) }
func (s *scanner) accept(set string) bool { return s.take(set) != "" }

// runeInput reads byte by byte, so as to take no more from a plain reader than it must.
type runeInput struct {
	from          io.Reader
	pending, last string
	one           [1]byte
}

func (in *runeInput) ReadRune() (r rune, size int, err error) {
	for err == nil && !utf8.FullRuneInString(in.pending) {
		if _, err = io.ReadFull(in.from, in.one[:]); err == nil {
			in.pending += text.Byte(in.one[0])
		}
	}
	if err != nil && (err != io.EOF || in.pending == "") {
		return 0, 0, err
	}
	r, size = utf8.DecodeRuneInString(in.pending)
	in.last, in.pending = in.pending[:size], in.pending[size:]
	return r, size, nil
}

func (in *runeInput) UnreadRune() error {
	in.pending, in.last = in.last+in.pending, ""
	return nil
}
