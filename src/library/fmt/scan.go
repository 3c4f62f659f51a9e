package fmt

import (
	"errors"
	"internal/rt"
	"io"
)

type Scanner interface {
	Scan(state ScanState, verb rune) error
}

type ScanState interface {
	ReadRune() (r rune, size int, err error)
	UnreadRune() error
	SkipSpace()
	Token(skipSpace bool, f func(rune) bool) (token []byte, err error)
	Width() (wid int, ok bool)
	Read(buf []byte) (n int, err error)
}

type stdin struct{}

func (stdin) Read(p []byte) (int, error) {
	if rt.Redirected != nil {
		return rt.Redirected.ReadStdin(p)
	}
	if n := rt.Read(p); n > 0 {
		return n, nil
	}
	return 0, io.EOF
}

type stringInput struct{ rest string }

func (in *stringInput) Read(p []byte) (int, error) {
	if in.rest == "" {
		return 0, io.EOF
	}
	n := copy(p, in.rest)
	in.rest = in.rest[n:]
	return n, nil
}

func Scan(a ...any) (n int, err error)                 { return Fscan(stdin{}, a...) }
func Scanln(a ...any) (n int, err error)               { return Fscanln(stdin{}, a...) }
func Scanf(format string, a ...any) (n int, err error) { return Fscanf(stdin{}, format, a...) }

func Sscan(str string, a ...any) (n int, err error)   { return Fscan(&stringInput{str}, a...) }
func Sscanln(str string, a ...any) (n int, err error) { return Fscanln(&stringInput{str}, a...) }

func Sscanf(str string, format string, a ...any) (n int, err error) {
	return Fscanf(&stringInput{str}, format, a...)
}

func Fscan(r io.Reader, a ...any) (n int, err error) {
	s := newScanner(r, newlineIsSpace)
	err = attempt(func() { s.operands(a) })
	return s.stored, err
}

func Fscanln(r io.Reader, a ...any) (n int, err error) {
	s := newScanner(r, newlineEnds)
	err = attempt(func() {
		s.operands(a)
		s.skipBlanks()
		if c := s.next(); c != '\n' && c != end {
			refuse("expected newline")
		}
	})
	return s.stored, err
}

func Fscanf(r io.Reader, format string, a ...any) (n int, err error) {
	s := newScanner(r, newlineIsMatched)
	err = attempt(func() { s.scanf(&script{format: format, operands: a}) })
	return s.stored, err
}

// A scanFailure is the panic that ends a scan.
type scanFailure struct{ err error }

func check(err error) {
	if err != nil {
		panic(scanFailure{err})
	}
}

func refuse(message string) { check(errors.New(message)) }

func attempt(scan func()) (err error) {
	defer func() {
		cause := recover()
		if failure, ok := cause.(scanFailure); ok {
			err = failure.err
		} else if cause != nil {
			panic(cause)
		}
	}()
	scan()
	return nil
}

func (s *scanner) operands(operands []any) {
	for _, operand := range operands {
		s.operand(operand, 'v')
	}
}

func (s *scanner) scanf(f *script) {
	for afterDirective := 0; f.at < len(f.format); {
		start := f.at
		switch c := f.verb(); {
		case isSpace(c):
			f.at = start
			s.matchSpace(f)
		case c != '%' || start > afterDirective && f.accept('%'):
			s.matchRune(c)
		case f.peek() == -1:
			refuse("missing verb: % at end of format string")
		default:
			s.directive(f)
			afterDirective = f.at
		}
	}
	if s.stored < len(f.operands) {
		refuse("too many operands")
	}
}

func (s *scanner) matchRune(wanted rune) {
	if s.require() != wanted {
		s.UnreadRune()
		refuse("input does not match format")
	}
}

func (s *scanner) directive(f *script) {
	width := int(f.number())
	start := f.at
	verb := f.verb()
	if verb != 'c' {
		s.SkipSpace()
	}
	switch {
	case verb == '%':
		s.start()
		if !s.accept("%") {
			refuse("missing literal %")
		}
	case s.stored >= len(f.operands):
		refuse("too few operands for format '%" + f.format[start:] + "'")
	default:
		s.width, s.taken = width, 0
		s.operand(f.operands[s.stored], verb)
		s.width = absent
	}
}

// matchSpace matches a run of spaces and newlines in the format.
func (s *scanner) matchSpace(f *script) {
	afterNewline, trailing := false, false
	for {
		start := f.at
		c := f.verb()
		if !isSpace(c) {
			f.at = start
			break
		}
		if trailing = c != '\n'; trailing {
			continue
		}
		afterNewline = true
		s.skipBlanks()
		if c := s.next(); c != '\n' && c != end {
			refuse("newline in format does not match input")
		}
	}
	if trailing && !afterNewline {
		if c := s.next(); c == '\n' {
			refuse("newline in input does not match format")
		} else if c != end && !isSpace(c) {
			refuse("expected space in input to match format")
		}
	}
	if trailing {
		s.skipBlanks()
	}
}
