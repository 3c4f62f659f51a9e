package io

import "errors"

var (
	errWhence = errors.New("Seek: invalid whence")
	errOffset = errors.New("Seek: invalid offset")
)

// seek moves position to offset from one of the origins, of which whence picks one.
func seek(position *int64, offset int64, whence int, origins ...int64) (int64, error) {
	if whence < 0 || whence >= len(origins) {
		return 0, errWhence
	}
	if offset += origins[whence]; offset < 0 {
		return 0, errOffset
	}
	*position = offset
	return offset, nil
}

type SectionReader struct {
	whole           ReaderAt
	start, size, at int64
}

func NewSectionReader(r ReaderAt, off int64, n int64) *SectionReader {
	return &SectionReader{whole: r, start: off, size: n}
}

func (s *SectionReader) Outer() (r ReaderAt, off int64, n int64) { return s.whole, s.start, s.size }

func (s *SectionReader) Size() int64 { return min(s.size, 1<<63-1-max(s.start, 0)) }

func (s *SectionReader) Seek(offset int64, whence int) (int64, error) {
	return seek(&s.at, offset, whence, 0, s.at, s.Size())
}

func (s *SectionReader) Read(p []byte) (n int, err error) {
	n, err = s.ReadAt(p[:max(0, min(int64(len(p)), s.Size()-s.at))], s.at)
	s.at += int64(n)
	return n, err
}

func (s *SectionReader) ReadAt(p []byte, off int64) (n int, err error) {
	if off < 0 || off >= s.Size() {
		return 0, EOF
	}
	n, err = s.whole.ReadAt(p[:min(int64(len(p)), s.Size()-off)], s.start+off)
	if err == nil && n < len(p) {
		err = EOF
	}
	return n, err
}

type OffsetWriter struct {
	whole     WriterAt
	start, at int64
}

func NewOffsetWriter(w WriterAt, off int64) *OffsetWriter { return &OffsetWriter{whole: w, start: off} }

func (o *OffsetWriter) Seek(offset int64, whence int) (int64, error) {
	return seek(&o.at, offset, whence, 0, o.at)
}

func (o *OffsetWriter) Write(p []byte) (n int, err error) {
	n, err = o.WriteAt(p, o.at)
	o.at += int64(n)
	return n, err
}

func (o *OffsetWriter) WriteAt(p []byte, off int64) (n int, err error) {
	if off < 0 {
		return 0, errOffset
	}
	return o.whole.WriteAt(p, o.start+off)
}
