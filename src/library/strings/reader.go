package strings

import (
	"internal/cursor"
	"io"
)

type Reader struct{ in cursor.Cursor[string] }

const readerName = "strings.Reader"

func NewReader(s string) *Reader { return &Reader{cursor.Cursor[string]{Data: s}} }

func (r *Reader) Reset(s string)                           { *r = *NewReader(s) }
func (r *Reader) Len() int                                 { return r.in.Len() }
func (r *Reader) Size() int64                              { return int64(len(r.in.Data)) }
func (r *Reader) Read(b []byte) (n int, err error)         { return r.in.Read(b) }
func (r *Reader) ReadByte() (byte, error)                  { return r.in.NextByte() }
func (r *Reader) ReadRune() (ch rune, size int, err error) { return r.in.NextRune() }
func (r *Reader) UnreadByte() error                        { return r.in.BackByte(readerName, "string") }
func (r *Reader) UnreadRune() error                        { return r.in.BackRune(readerName, "string") }

func (r *Reader) ReadAt(b []byte, off int64) (n int, err error) {
	return r.in.ReadAt(readerName, b, off)
}

func (r *Reader) Seek(offset int64, whence int) (int64, error) {
	return r.in.MoveTo(readerName, offset, whence)
}

func (r *Reader) WriteTo(w io.Writer) (n int64, err error) {
	return r.in.Drain(readerName+".WriteTo: invalid WriteString count", func(s string) (int, error) {
		return io.WriteString(w, s)
	})
}
