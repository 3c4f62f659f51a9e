package net

import (
	"internal/rt"
	"os"
	"time"
)

type deadline struct {
	at    time.Time
	timer *time.Timer
}

func (d *deadline) stop() {
	if d.timer != nil {
		d.timer.Stop()
	}
}

func (fd *netFD) setDeadline(d *deadline, at time.Time) error {
	if fd.closed {
		return errClosed
	}
	d.stop()
	d.at = at
	if !at.IsZero() {
		d.timer = time.AfterFunc(time.Until(at), fd.wake)
	}
	return nil
}

func (fd *netFD) SetReadDeadline(t time.Time) error  { return fd.setDeadline(&fd.readDeadline, t) }
func (fd *netFD) SetWriteDeadline(t time.Time) error { return fd.setDeadline(&fd.writeDeadline, t) }

func (fd *netFD) SetDeadline(t time.Time) error {
	fd.SetReadDeadline(t)
	return fd.SetWriteDeadline(t)
}

// await blocks until isReady, unless the socket is closed or the deadline passes.
func (fd *netFD) await(d *deadline, isReady func() bool) error {
	for {
		switch {
		case fd.closed:
			return errClosed
		case !d.at.IsZero() && time.Until(d.at) <= 0:
			return os.ErrDeadlineExceeded
		case isReady():
			return nil
		}
		fd.waiting = append(fd.waiting, rt.Current())
		rt.Park("IO wait")
	}
}

// wake has all that wait on the socket look again.
func (fd *netFD) wake() {
	for _, g := range fd.waiting {
		rt.Ready(g)
	}
	fd.waiting = nil
}
