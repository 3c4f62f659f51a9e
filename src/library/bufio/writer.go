package bufio

import "io"

type Writer struct {
	sink   io.Writer
	store  []byte
	filled int
	// The first error, after which nothing more is written.
	failure error
}

func NewWriter(w io.Writer) *Writer { return NewWriterSize(w, defaultSize) }

func NewWriterSize(w io.Writer, size int) *Writer {
	if buffered, ok := w.(*Writer); ok && buffered.Size() >= size {
		return buffered
	}
	if size <= 0 {
		size = defaultSize
	}
	return &Writer{sink: w, store: make([]byte, size)}
}

func (b *Writer) Size() int               { return len(b.store) }
func (b *Writer) Buffered() int           { return b.filled }
func (b *Writer) Available() int          { return len(b.store) - b.filled }
func (b *Writer) AvailableBuffer() []byte { return b.store[b.filled:b.filled] }

func (b *Writer) Reset(w io.Writer) {
	if w == io.Writer(b) {
		return
	}
	if b.store == nil {
		b.store = make([]byte, defaultSize)
	}
	*b = Writer{sink: w, store: b.store}
}

func (b *Writer) Flush() error {
	if b.failure != nil || b.filled == 0 {
		return b.failure
	}
	var n int
	if n, b.failure = b.sink.Write(b.store[:b.filled]); n < b.filled && b.failure == nil {
		b.failure = io.ErrShortWrite
	}
	b.filled = copy(b.store, b.store[min(n, b.filled):b.filled])
	return b.failure
}

// write buffers data; what would not fit in an empty buffer goes to direct, if there is one.
func write[T string | []byte](b *Writer, data T, direct func(T) (int, error)) (written int, err error) {
	for written < len(data) && b.failure == nil {
		rest, n := data[written:], 0
		if overflows := len(rest) > b.Available(); overflows && b.filled == 0 && direct != nil {
			n, b.failure = direct(rest)
		} else {
			n = copy(b.store[b.filled:], rest)
			if b.filled += n; overflows {
				b.Flush()
			}
		}
		written += n
	}
	return written, b.failure
}

func (b *Writer) Write(p []byte) (nn int, err error) {
	return write(b, p, func(p []byte) (int, error) { return b.sink.Write(p) })
}

func (b *Writer) WriteString(s string) (int, error) {
	if len(s) > b.Available() {
		if sink, ok := b.sink.(io.StringWriter); ok {
			return write(b, s, sink.WriteString)
		}
	}
	return write(b, s, nil)
}

func (b *Writer) WriteByte(c byte) error {
	if b.Available() == 0 {
		b.Flush()
	}
	if b.failure == nil {
		b.store[b.filled] = c
		b.filled++
	}
	return b.failure
}

func (b *Writer) WriteRune(r rune) (size int, err error) {
	if needsRoom := r < 0 || r >= 0x80; needsRoom && b.Available() < 4 || b.Available() == 0 {
		b.Flush()
	}
	return b.WriteString(string(r))
}

func (b *Writer) ReadFrom(r io.Reader) (n int64, err error) {
	for idle := 0; err == nil; {
		if b.Available() == 0 {
			b.Flush()
		}
		if b.failure != nil {
			return n, b.failure
		}
		if sink, ok := b.sink.(io.ReaderFrom); ok && b.filled == 0 {
			var rest int64
			rest, b.failure = sink.ReadFrom(r)
			return n + rest, b.failure
		}
		var count int
		count, err = r.Read(b.store[b.filled:])
		b.filled += count
		n += int64(count)
		if idle++; count > 0 {
			idle = 0
		} else if idle == patience && err == nil {
			err = io.ErrNoProgress
		}
	}
	if err != io.EOF {
		return n, err
	}
	if b.Available() == 0 {
		return n, b.Flush()
	}
	return n, nil
}

type ReadWriter struct {
	*Reader
	*Writer
}

func NewReadWriter(r *Reader, w *Writer) *ReadWriter { return &ReadWriter{Reader: r, Writer: w} }
