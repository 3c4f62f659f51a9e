package net

import (
	"io"
	"os"
	"syscall"
)

// A writer waits while its peer has so many bytes unread.
const bufferBytes = 1 << 20

// A stream is one end of a connection.
type stream struct {
	peer                    *netFD
	unread                  []byte
	readClosed, writeClosed bool
}

func (fd *netFD) connect(remote endpoint) (*netFD, error) {
	listener := fd.boundTo(remote)
	if listener == nil {
		return nil, os.NewSyscallError("connect", syscall.ECONNREFUSED)
	}
	fd.peer = &netFD{family: fd.family, sotype: fd.sotype, net: listener.net, isConnected: true, laddr: fd.raddr, raddr: fd.laddr}
	fd.peer.peer = fd
	listener.backlog = append(listener.backlog, fd.peer)
	listener.wake()
	return fd, nil
}

func (fd *netFD) accept() (*netFD, error) {
	if err := fd.await(&fd.readDeadline, func() bool { return len(fd.backlog) > 0 }); err != nil {
		return nil, err
	}
	accepted := fd.backlog[0]
	fd.backlog = fd.backlog[1:]
	return accepted, nil
}

func (fd *netFD) wakeBothEnds() {
	fd.wake()
	if fd.peer != nil {
		fd.peer.wake()
	}
}

func (fd *netFD) Read(p []byte) (int, error) {
	if fd.peer == nil {
		n, _, err := fd.readFrom(p)
		return n, err
	}
	err := fd.await(&fd.readDeadline, func() bool {
		return len(p) == 0 || len(fd.unread) > 0 || fd.readClosed || fd.peer.closed || fd.peer.writeClosed
	})
	if err != nil || len(p) == 0 {
		return 0, err
	}
	if len(fd.unread) == 0 {
		return 0, io.EOF
	}
	n := copy(p, fd.unread)
	fd.unread = fd.unread[n:]
	fd.peer.wake()
	return n, nil
}

func (fd *netFD) Write(p []byte) (n int, err error) {
	peer := fd.peer
	if peer == nil {
		return fd.send(p, endpointOf(fd.raddr))
	}
	isBroken := func() bool { return fd.writeClosed || peer.closed }
	for {
		if err := fd.await(&fd.writeDeadline, func() bool { return isBroken() || len(peer.unread) < bufferBytes }); err != nil {
			return n, err
		}
		if isBroken() {
			return n, os.NewSyscallError("write", syscall.EPIPE)
		}
		count := min(len(p)-n, bufferBytes-len(peer.unread))
		peer.unread = append(peer.unread, p[n:n+count]...)
		peer.wake()
		if n += count; n == len(p) {
			return n, nil
		}
	}
}

func (fd *netFD) shut(half *bool) error {
	if fd.closed {
		return errClosed
	}
	*half = true
	fd.wakeBothEnds()
	return nil
}

func (fd *netFD) closeRead() error  { return fd.shut(&fd.readClosed) }
func (fd *netFD) closeWrite() error { return fd.shut(&fd.writeClosed) }
