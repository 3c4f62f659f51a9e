package net

import (
	"slices"
	"syscall"
)

// A socket with so many packets unread loses further ones.
const bufferPackets = 4096

type packet struct {
	data []byte
	from endpoint
}

func (fd *netFD) send(p []byte, to endpoint) (int, error) {
	if err := fd.await(&fd.writeDeadline, func() bool { return true }); err != nil {
		return 0, err
	}
	if !to.isLocal() {
		return 0, errOutside
	}
	from := endpointOf(fd.laddr)
	if from.isWildcard() {
		from.ip = to.ip
	}
	if target := fd.boundTo(to); target != nil && len(target.packets) < bufferPackets {
		target.packets = append(target.packets, packet{slices.Clone(p), from})
		target.wake()
	}
	return len(p), nil
}

func (fd *netFD) writeTo(p []byte, to syscall.Sockaddr) (int, error) {
	if fd.peer != nil || to == nil {
		return fd.Write(p)
	}
	return fd.send(p, endpointOf(fd.addrFunc()(to)))
}

func (fd *netFD) readFrom(p []byte) (int, syscall.Sockaddr, error) {
	if fd.peer != nil {
		n, err := fd.Read(p)
		return n, nil, err
	}
	if err := fd.await(&fd.readDeadline, func() bool { return len(fd.packets) > 0 }); err != nil {
		return 0, nil, err
	}
	first := fd.packets[0]
	fd.packets = fd.packets[1:]
	return copy(p, first.data), fd.sockaddrOf(first.from), nil
}

func readFromInto[A any](fd *netFD, p []byte, from *A) (int, error) {
	n, address, err := fd.readFrom(p)
	if sender, ok := any(address).(*A); ok {
		*from = *sender
	}
	return n, err
}

// The rest are the same under the names that Go's files use. No message has control data.

func (fd *netFD) readFromInet4(p []byte, from *syscall.SockaddrInet4) (int, error) {
	return readFromInto(fd, p, from)
}

func (fd *netFD) readFromInet6(p []byte, from *syscall.SockaddrInet6) (int, error) {
	return readFromInto(fd, p, from)
}

func (fd *netFD) writeToInet4(p []byte, to *syscall.SockaddrInet4) (int, error) {
	return fd.writeTo(p, to)
}

func (fd *netFD) writeToInet6(p []byte, to *syscall.SockaddrInet6) (int, error) {
	return fd.writeTo(p, to)
}

func (fd *netFD) readMsg(p, _ []byte, _ int) (n, oobn, flags int, from syscall.Sockaddr, err error) {
	n, from, err = fd.readFrom(p)
	return
}

func (fd *netFD) readMsgInet4(p, _ []byte, _ int, from *syscall.SockaddrInet4) (n, oobn, flags int, err error) {
	n, err = readFromInto(fd, p, from)
	return
}

func (fd *netFD) readMsgInet6(p, _ []byte, _ int, from *syscall.SockaddrInet6) (n, oobn, flags int, err error) {
	n, err = readFromInto(fd, p, from)
	return
}

func (fd *netFD) writeMsg(p, oob []byte, to syscall.Sockaddr) (n, oobn int, err error) {
	if len(oob) > 0 {
		return 0, 0, syscall.ENOTSUP
	}
	n, err = fd.writeTo(p, to)
	return
}

func (fd *netFD) writeMsgInet4(p, oob []byte, to *syscall.SockaddrInet4) (int, int, error) {
	if to == nil {
		return fd.writeMsg(p, oob, nil)
	}
	return fd.writeMsg(p, oob, to)
}

func (fd *netFD) writeMsgInet6(p, oob []byte, to *syscall.SockaddrInet6) (int, int, error) {
	if to == nil {
		return fd.writeMsg(p, oob, nil)
	}
	return fd.writeMsg(p, oob, to)
}
