// Package blocks makes streams of encodings that work on a fixed number of bytes at a time.
package blocks

import "io"

// A Reader decodes its source in whole blocks, and the rest when the source ends.
type Reader struct {
	Source io.Reader
	Size   int
	// Bytes of the source that do not count.
	Ignored func(byte) bool
	Decode  func(encoded []byte, last bool) ([]byte, error)

	encoded, decoded []byte
	ending           error
}

func (r *Reader) Read(p []byte) (int, error) {
	for len(r.decoded) == 0 && r.ending == nil {
		r.fill()
	}
	if len(r.decoded) == 0 {
		return 0, r.ending
	}
	n := copy(p, r.decoded)
	r.decoded = r.decoded[n:]
	return n, nil
}

func (r *Reader) fill() {
	chunk := make([]byte, 1024)
	n, ending := r.Source.Read(chunk)
	for _, c := range chunk[:n] {
		if r.Ignored == nil || !r.Ignored(c) {
			r.encoded = append(r.encoded, c)
		}
	}
	size := len(r.encoded)
	if ending != io.EOF {
		size -= size % r.Size
	}
	if r.decoded, r.ending = r.Decode(r.encoded[:size], ending == io.EOF); r.ending == nil {
		r.ending = ending
	}
	r.encoded = r.encoded[size:]
}

// A Writer encodes whole blocks as they come, and the rest when it is closed.
type Writer struct {
	Sink   io.Writer
	Size   int
	Encode func(plain []byte) []byte

	pending []byte
	failure error
}

func (w *Writer) flush(size int) error {
	if size > 0 && w.failure == nil {
		_, w.failure = w.Sink.Write(w.Encode(w.pending[:size]))
	}
	w.pending = w.pending[size:]
	return w.failure
}

func (w *Writer) Write(p []byte) (int, error) {
	w.pending = append(w.pending, p...)
	if err := w.flush(len(w.pending) - len(w.pending)%w.Size); err != nil {
		return 0, err
	}
	return len(p), nil
}

func (w *Writer) Close() error { return w.flush(len(w.pending)) }
