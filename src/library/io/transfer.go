package io

import "errors"

func WriteString(w Writer, s string) (n int, err error) {
	if direct, ok := w.(StringWriter); ok {
		return direct.WriteString(s)
	}
	return w.Write([]byte(s))
}

func ReadFull(r Reader, buf []byte) (n int, err error) { return ReadAtLeast(r, buf, len(buf)) }

func ReadAtLeast(r Reader, buf []byte, min int) (n int, err error) {
	if min > len(buf) {
		return 0, ErrShortBuffer
	}
	for n < min {
		count, err := r.Read(buf[n:])
		if n += count; err == nil || n >= min {
			continue
		}
		if err == EOF && n > 0 {
			err = ErrUnexpectedEOF
		}
		return n, err
	}
	return n, nil
}

func ReadAll(r Reader) ([]byte, error) {
	all, filled := make([]byte, 512), 0
	for {
		count, err := r.Read(all[filled:])
		switch filled += count; {
		case err == EOF:
			return all[:filled], nil
		case err != nil:
			return all[:filled], err
		case filled == len(all):
			all = append(all, all...)
		}
	}
}

func Copy(dst Writer, src Reader) (written int64, err error) { return CopyBuffer(dst, src, nil) }

func CopyN(dst Writer, src Reader, n int64) (written int64, err error) {
	written, err = Copy(dst, LimitReader(src, n))
	if written == n {
		return n, nil
	}
	if written < n && err == nil {
		return written, EOF
	}
	return written, err
}

func CopyBuffer(dst Writer, src Reader, buf []byte) (written int64, err error) {
	if buf != nil && len(buf) == 0 {
		panic("empty buffer in CopyBuffer")
	}
	if source, ok := src.(WriterTo); ok {
		return source.WriteTo(dst)
	}
	if sink, ok := dst.(ReaderFrom); ok {
		return sink.ReadFrom(src)
	}
	if buf == nil {
		buf = make([]byte, 32<<10)
	}
	for err == nil {
		var count int
		if count, err = src.Read(buf); count > 0 {
			taken, failure := writeAll(dst, buf[:count])
			if written += int64(taken); failure != nil {
				return written, failure
			}
		}
	}
	if err == EOF {
		err = nil
	}
	return written, err
}

func writeAll(w Writer, p []byte) (int, error) {
	n, err := w.Write(p)
	if n < 0 || n > len(p) {
		if n = 0; err == nil {
			err = errors.New("invalid write result")
		}
	}
	if n < len(p) && err == nil {
		err = ErrShortWrite
	}
	return n, err
}
