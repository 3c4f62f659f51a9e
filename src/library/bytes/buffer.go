package bytes

import (
	"errors"
	"io"
	"unicode/utf8"
)

const MinRead = 512

var ErrTooLarge = errors.New("bytes.Buffer: too large")

type Buffer struct {
	data []byte
	// How much of data has been read.
	consumed int
	// What can be unread: the size of a rune, anyRead, or 0 for nothing.
	undo int8
}

const anyRead = -1

func NewBuffer(buf []byte) *Buffer     { return &Buffer{data: buf} }
func NewBufferString(s string) *Buffer { return &Buffer{data: []byte(s)} }

func (b *Buffer) Bytes() []byte           { return b.data[b.consumed:] }
func (b *Buffer) Len() int                { return len(b.data) - b.consumed }
func (b *Buffer) Cap() int                { return cap(b.data) }
func (b *Buffer) Available() int          { return cap(b.data) - len(b.data) }
func (b *Buffer) AvailableBuffer() []byte { return b.data[len(b.data):] }
func (b *Buffer) Reset()                  { *b = Buffer{data: b.data[:0]} }

func (b *Buffer) String() string {
	if b == nil {
		return "<nil>"
	}
	return string(b.Bytes())
}

func (b *Buffer) Truncate(n int) {
	b.undo = 0
	switch {
	case n == 0:
		b.Reset()
	case n < 0 || n > b.Len():
		panic("bytes.Buffer: truncation out of range")
	default:
		b.data = b.data[:b.consumed+n]
	}
}

func (b *Buffer) Grow(n int) {
	if n < 0 {
		panic("bytes.Buffer.Grow: negative count")
	}
	if n <= b.Available() {
		return
	}
	if n > 1<<48 {
		panic(ErrTooLarge)
	}
	room := b.data[:0]
	switch needed := b.Len() + n; {
	case b.data == nil && n <= 64:
		room = make([]byte, 0, 64)
	case needed > cap(room) || b.Len() > 0 && needed > cap(room)/2:
		room = append([]byte(nil), make([]byte, max(needed, 2*cap(room)))...)[:0]
	}
	b.data, b.consumed = append(room, b.Bytes()...), 0
}

func (b *Buffer) prepareWrite(n int) {
	b.undo = 0
	if n > b.Available() {
		b.Grow(n)
	}
}

func (b *Buffer) Write(p []byte) (n int, err error) {
	b.prepareWrite(len(p))
	b.data = append(b.data, p...)
	return len(p), nil
}

func (b *Buffer) WriteString(s string) (n int, err error) {
	b.prepareWrite(len(s))
	b.data = append(b.data, s...)
	return len(s), nil
}

func (b *Buffer) WriteByte(c byte) error {
	b.prepareWrite(1)
	b.data = append(b.data, c)
	return nil
}

func (b *Buffer) WriteRune(r rune) (n int, err error) { return b.WriteString(string(r)) }

func (b *Buffer) ReadFrom(r io.Reader) (n int64, err error) {
	for err == nil {
		b.prepareWrite(MinRead)
		var count int
		if count, err = r.Read(b.data[len(b.data):cap(b.data)]); count < 0 {
			panic(errors.New("bytes.Buffer: reader returned negative count from Read"))
		}
		b.data = b.data[:len(b.data)+count]
		n += int64(count)
	}
	if err == io.EOF {
		err = nil
	}
	return n, err
}

func (b *Buffer) WriteTo(w io.Writer) (n int64, err error) {
	b.undo = 0
	size, count := b.Len(), 0
	if size > 0 {
		count, err = w.Write(b.Bytes())
	}
	if count > size {
		panic("bytes.Buffer.WriteTo: invalid Write count")
	}
	b.consumed += count
	if err == nil && count < size {
		err = io.ErrShortWrite
	}
	if err == nil {
		b.Reset()
	}
	return int64(count), err
}

func (b *Buffer) Next(n int) []byte {
	taken := b.data[b.consumed : b.consumed+min(n, b.Len())]
	b.consumed += len(taken)
	b.undo = 0
	if len(taken) > 0 {
		b.undo = anyRead
	}
	return taken
}

func (b *Buffer) Peek(n int) ([]byte, error) {
	if n > b.Len() {
		return b.Bytes(), io.EOF
	}
	return b.Bytes()[:n], nil
}

// exhausted makes the room of a buffer that has been read to its end free again.
func (b *Buffer) exhausted() bool {
	if b.Len() > 0 {
		return false
	}
	b.Reset()
	return true
}

func (b *Buffer) Read(p []byte) (n int, err error) {
	if b.exhausted() && len(p) > 0 {
		return 0, io.EOF
	}
	return copy(p, b.Next(len(p))), nil
}

func (b *Buffer) ReadByte() (byte, error) {
	if b.exhausted() {
		return 0, io.EOF
	}
	return b.Next(1)[0], nil
}

func (b *Buffer) ReadRune() (r rune, size int, err error) {
	if b.exhausted() {
		return 0, 0, io.EOF
	}
	r, size = utf8.DecodeRune(b.Bytes())
	b.consumed, b.undo = b.consumed+size, int8(size)
	return r, size, nil
}

func (b *Buffer) UnreadByte() error {
	if b.undo == 0 {
		return errors.New("bytes.Buffer: UnreadByte: previous operation was not a successful read")
	}
	b.consumed, b.undo = max(0, b.consumed-1), 0
	return nil
}

func (b *Buffer) UnreadRune() error {
	if b.undo <= 0 {
		return errors.New("bytes.Buffer: UnreadRune: previous operation was not a successful ReadRune")
	}
	if b.consumed >= int(b.undo) {
		b.consumed -= int(b.undo)
	}
	b.undo = 0
	return nil
}

func (b *Buffer) ReadString(delim byte) (line string, err error) {
	size := IndexByte(b.Bytes(), delim) + 1
	if size == 0 {
		size, err = b.Len(), io.EOF
	}
	line = string(b.Next(size))
	b.undo = anyRead
	return line, err
}

func (b *Buffer) ReadBytes(delim byte) (line []byte, err error) {
	read, err := b.ReadString(delim)
	return append(line, read...), err
}
