package io

import "cmp"

type pipe struct {
	// A writer offers its bytes, and the reader answers with how many it took.
	offers chan []byte
	taken  chan int
	// Holds a token while a Write is under way.
	writing chan struct{}
	closed  chan struct{}
	// Why each end was closed.
	byReader, byWriter error
}

type PipeReader struct{ shared *pipe }

type PipeWriter struct{ shared *pipe }

func Pipe() (*PipeReader, *PipeWriter) {
	p := &pipe{offers: make(chan []byte), taken: make(chan int), writing: make(chan struct{}, 1), closed: make(chan struct{})}
	return &PipeReader{p}, &PipeWriter{p}
}

func (p *pipe) open() bool { return p.byReader == nil && p.byWriter == nil }

func (p *pipe) closeEnd(reason *error, err error) error {
	wasOpen := p.open()
	*reason = cmp.Or(*reason, err)
	if wasOpen {
		close(p.closed)
	}
	return nil
}

// failure is what an end gets from a closed pipe, given its own reason and the other end's.
func failure(own, other error) error {
	if own != nil {
		return ErrClosedPipe
	}
	return other
}

func (r *PipeReader) Close() error { return r.CloseWithError(nil) }
func (w *PipeWriter) Close() error { return w.CloseWithError(nil) }

func (r *PipeReader) CloseWithError(err error) error {
	return r.shared.closeEnd(&r.shared.byReader, cmp.Or(err, ErrClosedPipe))
}

func (w *PipeWriter) CloseWithError(err error) error {
	return w.shared.closeEnd(&w.shared.byWriter, cmp.Or(err, EOF))
}

func (r *PipeReader) Read(data []byte) (n int, err error) {
	p := r.shared
	select {
	case offer := <-p.offers:
		n = copy(data, offer)
		p.taken <- n
		return n, nil
	case <-p.closed:
		return 0, failure(p.byReader, p.byWriter)
	}
}

func (w *PipeWriter) Write(data []byte) (n int, err error) {
	p := w.shared
	p.writing <- struct{}{}
	defer func() { <-p.writing }()
	for p.open() {
		select {
		case p.offers <- data[n:]:
			if n += <-p.taken; n == len(data) {
				return n, nil
			}
		case <-p.closed:
		}
	}
	return n, failure(p.byWriter, p.byReader)
}
