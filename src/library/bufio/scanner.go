package bufio

import (
	"errors"
	"io"
)

const MaxScanTokenSize = 64 << 10

var (
	ErrTooLong         = errors.New("bufio.Scanner: token too long")
	ErrNegativeAdvance = errors.New("bufio.Scanner: SplitFunc returns negative advance count")
	ErrAdvanceTooFar   = errors.New("bufio.Scanner: SplitFunc returns advance count beyond input")
	ErrBadReadCount    = errors.New("bufio.Scanner: Read returned impossible count")
	ErrFinalToken      = errors.New("final token")
)

type SplitFunc func(data []byte, atEOF bool) (advance int, token []byte, err error)

type Scanner struct {
	source io.Reader
	split  SplitFunc
	limit  int
	// The input that has been read and not yet split is store[from:to].
	store    []byte
	from, to int
	token    []byte
	// Why there is no more input.
	ending            error
	started, finished bool
	// Tokens in a row, at the end of the input, that used none of it.
	stalls int
}

func NewScanner(r io.Reader) *Scanner {
	return &Scanner{source: r, split: ScanLines, limit: MaxScanTokenSize}
}

func (s *Scanner) Bytes() []byte { return s.token }
func (s *Scanner) Text() string  { return string(s.token) }

func (s *Scanner) Err() error {
	if s.ending == io.EOF {
		return nil
	}
	return s.ending
}

func (s *Scanner) Split(split SplitFunc) {
	if s.started {
		panic("Split called after Scan")
	}
	s.split = split
}

func (s *Scanner) Buffer(buf []byte, max int) {
	if s.started {
		panic("Buffer called after Scan")
	}
	s.store, s.limit = buf[:cap(buf)], max
}

func (s *Scanner) end(err error) {
	if s.Err() == nil {
		s.ending = err
	}
}

func (s *Scanner) Scan() bool {
	s.started = true
	for !s.finished {
		if s.from < s.to || s.ending != nil {
			if err := s.splitOnce(); err == ErrFinalToken {
				s.finished = true
				return s.token != nil
			} else if err != nil {
				s.end(err)
				return false
			}
			if s.token != nil {
				return true
			}
		}
		if s.ending != nil {
			s.from, s.to = 0, 0
			return false
		}
		if !s.makeRoom() {
			s.end(ErrTooLong)
			return false
		}
		s.read()
	}
	return false
}

func (s *Scanner) splitOnce() error {
	advance, token, err := s.split(s.store[s.from:s.to], s.ending != nil)
	switch {
	case err == ErrFinalToken:
		s.token = token
		return err
	case err != nil:
		return err
	case advance < 0:
		return ErrNegativeAdvance
	case advance > s.to-s.from:
		return ErrAdvanceTooFar
	}
	s.from, s.token = s.from+advance, token
	if token == nil || advance > 0 || s.ending == nil {
		s.stalls = 0
	} else if s.stalls++; s.stalls > patience {
		panic("bufio.Scan: too many empty tokens without progressing")
	}
	return nil
}

func (s *Scanner) makeRoom() bool {
	if s.to < len(s.store) {
		return true
	}
	unsplit := s.store[s.from:s.to]
	if s.from == 0 {
		if len(s.store) >= s.limit {
			return false
		}
		s.store = make([]byte, min(max(2*len(s.store), defaultSize), s.limit))
	}
	s.from, s.to = 0, copy(s.store, unsplit)
	return true
}

func (s *Scanner) read() {
	for range patience + 1 {
		n, err := s.source.Read(s.store[s.to:])
		if n < 0 || n > len(s.store)-s.to {
			n, err = 0, ErrBadReadCount
		}
		if s.to += n; n > 0 || err != nil {
			s.end(err)
			return
		}
	}
	s.end(io.ErrNoProgress)
}
