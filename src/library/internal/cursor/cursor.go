// Package cursor is the reader behind strings.Reader and bytes.Reader.
package cursor

import (
	"errors"
	"io"
	"unicode/utf8"
)

// A Cursor reads Data. Its methods take the name of the type to blame in an error.
type Cursor[T string | []byte] struct {
	Data T
	at   int
	// The size of the rune that the last operation read, if it read one.
	runeSize int
}

func (c *Cursor[T]) Len() int { return max(0, len(c.Data)-c.at) }

// Rest returns what is unread.
func (c *Cursor[T]) Rest() T { return c.Data[min(c.at, len(c.Data)):] }

func (c *Cursor[T]) Read(p []byte) (int, error) {
	if c.Len() == 0 {
		return 0, io.EOF
	}
	n := copy(p, c.Rest())
	c.at, c.runeSize = c.at+n, 0
	return n, nil
}

func (c *Cursor[T]) ReadAt(name string, p []byte, offset int64) (int, error) {
	if offset < 0 {
		return 0, errors.New(name + ".ReadAt: negative offset")
	}
	if offset >= int64(len(c.Data)) {
		return 0, io.EOF
	}
	if n := copy(p, c.Data[offset:]); n < len(p) {
		return n, io.EOF
	}
	return len(p), nil
}

func (c *Cursor[T]) NextByte() (byte, error) {
	c.runeSize = 0
	if c.Len() == 0 {
		return 0, io.EOF
	}
	c.at++
	return c.Data[c.at-1], nil
}

func (c *Cursor[T]) NextRune() (r rune, size int, err error) {
	c.runeSize = 0
	if c.Len() == 0 {
		return 0, 0, io.EOF
	}
	r, size = utf8.DecodeRuneInString(string(c.Data[c.at:min(c.at+utf8.UTFMax, len(c.Data))]))
	c.at, c.runeSize = c.at+size, size
	return r, size, nil
}

// BackByte and BackRune also take the word for the data: "string" or "slice".
func (c *Cursor[T]) BackByte(name, noun string) error {
	if c.at == 0 {
		return errors.New(name + ".UnreadByte: at beginning of " + noun)
	}
	c.at, c.runeSize = c.at-1, 0
	return nil
}

func (c *Cursor[T]) BackRune(name, noun string) error {
	if c.at == 0 {
		return errors.New(name + ".UnreadRune: at beginning of " + noun)
	}
	if c.runeSize == 0 {
		return errors.New(name + ".UnreadRune: previous operation was not ReadRune")
	}
	c.at, c.runeSize = c.at-c.runeSize, 0
	return nil
}

func (c *Cursor[T]) MoveTo(name string, offset int64, whence int) (int64, error) {
	c.runeSize = 0
	if whence < io.SeekStart || whence > io.SeekEnd {
		return 0, errors.New(name + ".Seek: invalid whence")
	}
	offset += int64([]int{0, c.at, len(c.Data)}[whence])
	if offset < 0 {
		return 0, errors.New(name + ".Seek: negative position")
	}
	c.at = int(offset)
	return offset, nil
}

// Drain hands what is unread to write; overrun is the panic for a count that is too large.
func (c *Cursor[T]) Drain(overrun string, write func(T) (int, error)) (int64, error) {
	c.runeSize = 0
	size := c.Len()
	if size == 0 {
		return 0, nil
	}
	n, err := write(c.Rest())
	if n > size {
		panic(overrun)
	}
	c.at += n
	if n < size && err == nil {
		err = io.ErrShortWrite
	}
	return int64(n), err
}
