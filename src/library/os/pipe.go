package os

import (
	"errors"
	"internal/rt"
	"syscall"
	"time"
)

// A pipe holds any amount, so that printing never blocks.
type pipe struct {
	data []byte
	// An end has been closed.
	broken                bool
	readers               []rt.G
	readLimit, writeLimit deadline
}

func Pipe() (r *File, w *File, err error) {
	p := &pipe{}
	return newFile(p, "|0", O_RDONLY), newFile(p, "|1", O_WRONLY), nil
}

func (p *pipe) read(b []byte) (int, error) {
	for len(p.data) == 0 && !p.broken && !p.readLimit.passed {
		p.readers = append(p.readers, rt.Current())
		rt.Park("IO wait")
	}
	if p.readLimit.passed {
		return 0, ErrDeadlineExceeded
	}
	n := copy(b, p.data)
	p.data = p.data[n:]
	return n, nil
}

func (p *pipe) write(s string) error {
	if p.writeLimit.passed {
		return ErrDeadlineExceeded
	}
	if p.broken {
		return syscall.EPIPE
	}
	p.data = append(p.data, s...)
	p.wake()
	return nil
}

func (p *pipe) release() {
	p.broken = true
	p.wake()
}

func (p *pipe) wake() {
	for _, reader := range p.readers {
		rt.Ready(reader)
	}
	p.readers = nil
}

var ErrNoDeadline = errors.New("file type does not support deadline")

type deadline struct {
	passed bool
	timer  rt.Timer
}

// setDeadline applies only to the end of a pipe that is open for the given access.
func (f *File) setDeadline(access int, t time.Time) error {
	if err := f.refusal("SetDeadline"); err != nil {
		return cause(err)
	}
	p, ok := f.stream.(*pipe)
	if !ok {
		return ErrNoDeadline
	}
	if f.flags != access {
		return nil
	}
	limit := &p.readLimit
	if access == O_WRONLY {
		limit = &p.writeLimit
	}
	rt.StopTimer(limit.timer)
	left := time.Until(t)
	if limit.passed = !t.IsZero() && left <= 0; left > 0 {
		limit.timer = rt.StartTimer(int64(left), func() {
			limit.passed = true
			p.wake()
		})
	}
	p.wake()
	return nil
}

func (f *File) SetReadDeadline(t time.Time) error  { return f.setDeadline(O_RDONLY, t) }
func (f *File) SetWriteDeadline(t time.Time) error { return f.setDeadline(O_WRONLY, t) }

func (f *File) SetDeadline(t time.Time) error {
	f.SetReadDeadline(t)
	return f.SetWriteDeadline(t)
}
