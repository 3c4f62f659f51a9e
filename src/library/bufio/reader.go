// Package bufio buffers reading and writing, and splits input into tokens.
package bufio

import (
	"errors"
	"io"
	"slices"
	"unicode/utf8"
)

var (
	ErrInvalidUnreadByte = errors.New("bufio: invalid use of UnreadByte")
	ErrInvalidUnreadRune = errors.New("bufio: invalid use of UnreadRune")
	ErrBufferFull        = errors.New("bufio: buffer full")
	ErrNegativeCount     = errors.New("bufio: negative count")
)

const (
	defaultSize = 4096
	// After this many reads in a row that bring nothing, a source is given up.
	patience = 100
)

type Reader struct {
	source io.Reader
	// What is buffered is store[from:to].
	store    []byte
	from, to int
	// An error of the source that has not been reported yet.
	pending error
	// What the last operation read last, for unreading.
	lastByte     byte
	hasLastByte  bool
	lastRuneSize int
}

func NewReader(rd io.Reader) *Reader { return NewReaderSize(rd, defaultSize) }

func NewReaderSize(rd io.Reader, size int) *Reader {
	if buffered, ok := rd.(*Reader); ok && buffered.Size() >= size {
		return buffered
	}
	return &Reader{source: rd, store: make([]byte, max(size, 16))}
}

func (b *Reader) Size() int     { return len(b.store) }
func (b *Reader) Buffered() int { return b.to - b.from }

func (b *Reader) Reset(r io.Reader) {
	if r == io.Reader(b) {
		return
	}
	if b.store == nil {
		b.store = make([]byte, defaultSize)
	}
	*b = Reader{source: r, store: b.store}
}

func (b *Reader) readSource(p []byte) (n int) {
	if n, b.pending = b.source.Read(p); n < 0 {
		panic(errors.New("bufio: reader returned negative count from Read"))
	}
	return n
}

// more buffers more input, and reports false when it cannot try: at an error, or with no room.
func (b *Reader) more() bool {
	if b.pending != nil || b.Buffered() == b.Size() {
		return false
	}
	b.from, b.to = 0, copy(b.store, b.store[b.from:b.to])
	for range patience {
		n := b.readSource(b.store[b.to:])
		if b.to += n; n > 0 || b.pending != nil {
			return true
		}
	}
	b.pending = io.ErrNoProgress
	return true
}

// holds tries to have n bytes buffered, and tells whether they are.
func (b *Reader) holds(n int) bool {
	for b.Buffered() < n {
		if !b.more() {
			return false
		}
	}
	return true
}

func (b *Reader) takeError() (err error) {
	err, b.pending = b.pending, nil
	return err
}

func (b *Reader) forget() { b.hasLastByte, b.lastRuneSize = false, 0 }

func (b *Reader) remember(last byte) { b.lastByte, b.hasLastByte, b.lastRuneSize = last, true, 0 }

func (b *Reader) take(n int) []byte {
	b.from += n
	if n > 0 {
		b.remember(b.store[b.from-1])
	}
	return b.store[b.from-n : b.from]
}

func (b *Reader) Peek(n int) ([]byte, error) {
	if n < 0 {
		return nil, ErrNegativeCount
	}
	b.forget()
	switch {
	case b.holds(n):
		return b.store[b.from : b.from+n], nil
	case n > b.Size():
		return b.store[b.from:b.to], ErrBufferFull
	}
	return b.store[b.from:b.to], b.takeError()
}

func (b *Reader) Discard(n int) (discarded int, err error) {
	if n < 0 {
		return 0, ErrNegativeCount
	}
	for discarded < n {
		b.forget()
		if b.Buffered() == 0 && !b.more() {
			return discarded, b.takeError()
		}
		step := min(n-discarded, b.Buffered())
		b.from += step
		discarded += step
	}
	return n, nil
}

func (b *Reader) Read(p []byte) (n int, err error) {
	if b.Buffered() == 0 && b.pending == nil && len(p) > 0 {
		if len(p) >= b.Size() {
			if n = b.readSource(p); n > 0 {
				b.remember(p[n-1])
			}
			return n, b.takeError()
		}
		b.from, b.to = 0, b.readSource(b.store)
	}
	if b.Buffered() == 0 {
		return 0, b.takeError()
	}
	return copy(p, b.take(min(len(p), b.Buffered()))), nil
}

func (b *Reader) ReadByte() (byte, error) {
	b.lastRuneSize = 0
	if b.from == b.to && !b.holds(1) {
		return 0, b.takeError()
	}
	b.remember(b.store[b.from])
	b.from++
	return b.lastByte, nil
}

// ReadRune looks ahead a byte at a time, so it never waits for input that the rune does not need.
func (b *Reader) ReadRune() (r rune, size int, err error) {
	for seen := 1; b.holds(seen); seen++ {
		ahead := b.store[b.from:][:seen]
		if r, size = utf8.DecodeRune(ahead); utf8.FullRune(ahead) {
			break
		}
	}
	if size == 0 {
		err = b.takeError()
	}
	b.take(size)
	b.lastRuneSize = size
	return r, size, err
}

func (b *Reader) UnreadByte() error {
	if !b.hasLastByte || b.from == 0 && b.to > 0 {
		return ErrInvalidUnreadByte
	}
	if b.from == 0 {
		b.to = 1
	} else {
		b.from--
	}
	b.store[b.from] = b.lastByte
	b.forget()
	return nil
}

func (b *Reader) UnreadRune() error {
	if b.lastRuneSize == 0 || b.lastRuneSize > b.from {
		return ErrInvalidUnreadRune
	}
	b.from -= b.lastRuneSize
	b.forget()
	return nil
}

func (b *Reader) ReadSlice(delim byte) (line []byte, err error) {
	for searched := 0; ; {
		if at := slices.Index(b.store[b.from+searched:b.to], delim); at != -1 {
			return b.take(searched + at + 1), nil
		}
		if searched = b.Buffered(); !b.more() {
			break
		}
	}
	if err = b.takeError(); err == nil {
		err = ErrBufferFull
	}
	return b.take(b.Buffered()), err
}

func (b *Reader) ReadLine() (line []byte, isPrefix bool, err error) {
	line, err = b.ReadSlice('\n')
	switch last := len(line) - 1; {
	case last < 0:
		return nil, false, err
	case err == ErrBufferFull && line[last] == '\r':
		b.from-- // The next call will see whether a newline follows.
		return line[:last], true, nil
	case line[last] == '\n':
		return withoutReturn(line[:last]), false, nil
	}
	return line, err == ErrBufferFull, nil
}

func (b *Reader) ReadString(delim byte) (string, error) {
	for line := ""; ; {
		part, err := b.ReadSlice(delim)
		if line += string(part); err != ErrBufferFull {
			return line, err
		}
	}
}

func (b *Reader) ReadBytes(delim byte) ([]byte, error) {
	line, err := b.ReadString(delim)
	return []byte(line), err
}

func (b *Reader) WriteTo(w io.Writer) (n int64, err error) {
	b.forget()
	if b.Buffered() > 0 {
		count, err := w.Write(b.store[b.from:b.to])
		b.from += count
		if n = int64(count); err != nil {
			return n, err
		}
	}
	if err = b.takeError(); err == nil {
		rest, err := io.CopyBuffer(w, b.source, b.store)
		return n + rest, err
	}
	if err == io.EOF {
		err = nil
	}
	return n, err
}
