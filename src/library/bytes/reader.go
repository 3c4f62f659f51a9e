package bytes

import (
	"internal/cursor"
	"io"
)

type Reader struct{ in cursor.Cursor[[]byte] }

const readerName = "bytes.Reader"

func NewReader(b []byte) *Reader { return &Reader{cursor.Cursor[[]byte]{Data: b}} }

func (r *Reader) Reset(b []byte)                           { *r = *NewReader(b) }
func (r *Reader) Len() int                                 { return r.in.Len() }
func (r *Reader) Size() int64                              { return int64(len(r.in.Data)) }
func (r *Reader) Read(b []byte) (n int, err error)         { return r.in.Read(b) }
func (r *Reader) ReadByte() (byte, error)                  { return r.in.NextByte() }
func (r *Reader) ReadRune() (ch rune, size int, err error) { return r.in.NextRune() }
func (r *Reader) UnreadByte() error                        { return r.in.BackByte(readerName, "slice") }
func (r *Reader) UnreadRune() error                        { return r.in.BackRune(readerName, "slice") }

func (r *Reader) ReadAt(b []byte, off int64) (n int, err error) {
	return r.in.ReadAt(readerName, b, off)
}

func (r *Reader) Seek(offset int64, whence int) (int64, error) {
	return r.in.MoveTo(readerName, offset, whence)
}

func (r *Reader) WriteTo(w io.Writer) (n int64, err error) {
	return r.in.Drain(readerName+".WriteTo: invalid Write count", func(p []byte) (int, error) {
		return w.Write(p)
	})
}
