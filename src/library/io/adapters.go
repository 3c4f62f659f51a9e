package io

var Discard Writer = discard{}

type discard struct{}

func (discard) Write(p []byte) (int, error)       { return len(p), nil }
func (discard) WriteString(s string) (int, error) { return len(s), nil }

type nopCloser struct{ Reader }

func (nopCloser) Close() error { return nil }

type nopCloserWriterTo struct{ Reader }

func (nopCloserWriterTo) Close() error                      { return nil }
func (c nopCloserWriterTo) WriteTo(w Writer) (int64, error) { return Copy(w, c.Reader) }

func NopCloser(r Reader) ReadCloser {
	if _, ok := r.(WriterTo); ok {
		return nopCloserWriterTo{r}
	}
	return nopCloser{r}
}

type LimitedReader struct {
	R Reader
	N int64
}

func LimitReader(r Reader, n int64) Reader { return &LimitedReader{R: r, N: n} }

func (l *LimitedReader) Read(p []byte) (n int, err error) {
	if l.N <= 0 {
		return 0, EOF
	}
	n, err = l.R.Read(p[:min(int64(len(p)), l.N)])
	l.N -= int64(n)
	return n, err
}

type teeReader struct {
	source Reader
	branch Writer
}

func TeeReader(r Reader, w Writer) Reader { return &teeReader{r, w} }

func (t *teeReader) Read(p []byte) (int, error) {
	n, err := t.source.Read(p)
	if n > 0 {
		if taken, failure := t.branch.Write(p[:n]); failure != nil {
			return taken, failure
		}
	}
	return n, err
}

type multiReader struct{ unread []Reader }

func MultiReader(readers ...Reader) Reader { return &multiReader{append([]Reader(nil), readers...)} }

func (m *multiReader) Read(p []byte) (int, error) {
	for len(m.unread) > 0 {
		n, err := m.unread[0].Read(p)
		if err != EOF {
			return n, err
		}
		if m.unread = m.unread[1:]; len(m.unread) == 0 {
			return n, EOF
		}
		if n > 0 {
			return n, nil
		}
	}
	return 0, EOF
}

func (m *multiReader) WriteTo(w Writer) (total int64, err error) {
	for ; len(m.unread) > 0; m.unread = m.unread[1:] {
		n, err := Copy(w, m.unread[0])
		if total += n; err != nil {
			return total, err
		}
	}
	return total, nil
}

type multiWriter struct{ all []Writer }

func MultiWriter(writers ...Writer) Writer { return &multiWriter{append([]Writer(nil), writers...)} }

func (m *multiWriter) Write(p []byte) (int, error) {
	return m.each(len(p), func(w Writer) (int, error) { return w.Write(p) })
}

func (m *multiWriter) WriteString(s string) (int, error) {
	return m.each(len(s), func(w Writer) (int, error) { return WriteString(w, s) })
}

// each stops at the first writer that takes less than the whole length.
func (m *multiWriter) each(length int, write func(Writer) (int, error)) (int, error) {
	for _, w := range m.all {
		if n, err := write(w); err != nil {
			return n, err
		} else if n != length {
			return n, ErrShortWrite
		}
	}
	return length, nil
}
