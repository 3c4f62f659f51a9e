package net

// The network is the program's own loopback, in memory. Nothing outside it can be reached.

import (
	"context"
	"errors"
	"internal/poll"
	"internal/rt"
	"os"
	"slices"
	"syscall"
)

var errOutside = errors.New("Run has no network: a program reaches only its own listeners, on localhost")

// Go's own files know a socket by this name, and by its fields up to raddr.
type netFD struct {
	pfd            poll.FD
	family, sotype int
	isConnected    bool
	net            string
	laddr, raddr   Addr

	closed                      bool
	readDeadline, writeDeadline deadline
	waiting                     []rt.G

	backlog []*netFD // of a listener
	packets []packet // of a datagram socket
	stream
}

// bound has the listeners and the datagram sockets.
var bound []*netFD

// Linux takes ports from this range for sockets that name none.
const firstFreePort, freePorts = 32768, 28232

var portsGiven int

// An endpoint is an IP address and a port, or the name of a Unix socket.
type endpoint struct {
	ip   IP
	port int
	name string
}

func endpointOf(address Addr) (e endpoint) {
	switch a := address.(type) {
	case *TCPAddr:
		if a != nil {
			e = endpoint{ip: a.IP, port: a.Port}
		}
	case *UDPAddr:
		if a != nil {
			e = endpoint{ip: a.IP, port: a.Port}
		}
	case *UnixAddr:
		if a != nil {
			e.name = a.Name
		}
	}
	return e
}

func (e endpoint) isWildcard() bool { return len(e.ip) == 0 || e.ip.IsUnspecified() }
func (e endpoint) isLocal() bool    { return e.isWildcard() || e.ip.IsLoopback() }

func (e endpoint) overlaps(other endpoint) bool {
	return e.port == other.port && e.name == other.name && (e.isWildcard() || other.isWildcard() || e.ip.Equal(other.ip))
}

func (fd *netFD) sockaddrOf(e endpoint) syscall.Sockaddr {
	if fd.family == syscall.AF_UNIX {
		return &syscall.SockaddrUnix{Name: e.name}
	}
	address, _ := ipToSockaddr(fd.family, e.ip, e.port, "")
	return address
}

func (fd *netFD) addrOf(e endpoint) Addr { return fd.addrFunc()(fd.sockaddrOf(e)) }

func (fd *netFD) loopback() IP {
	if fd.family == syscall.AF_INET {
		return IPv4(127, 0, 0, 1)
	}
	return IPv6loopback
}

// boundTo finds the socket of the same kind that has the endpoint.
func (fd *netFD) boundTo(e endpoint) *netFD {
	for _, other := range bound {
		if other.sotype == fd.sotype && endpointOf(other.laddr).overlaps(e) {
			return other
		}
	}
	return nil
}

func (fd *netFD) bind(e endpoint) error {
	switch {
	case !e.isLocal():
		return os.NewSyscallError("bind", syscall.EADDRNOTAVAIL)
	case (e.port != 0 || e.name != "") && fd.boundTo(e) != nil:
		return os.NewSyscallError("bind", syscall.EADDRINUSE)
	case fd.family == syscall.AF_UNIX && e.name == "":
		e.name = "@"
	case fd.family != syscall.AF_UNIX && e.port == 0:
		for e.port == 0 || fd.boundTo(e) != nil {
			e.port = firstFreePort + portsGiven%freePorts
			portsGiven++
		}
	}
	fd.laddr = fd.addrOf(e)
	return nil
}

func socket(ctx context.Context, net string, family, sotype, proto int, ipv6only bool, laddr, raddr sockaddr, control func(context.Context, string, string, syscall.RawConn) error) (*netFD, error) {
	if sotype == syscall.SOCK_RAW {
		return nil, os.NewSyscallError("socket", syscall.EPERM)
	}
	if err := ctx.Err(); err != nil {
		return nil, mapErr(err)
	}
	fd := &netFD{family: family, sotype: sotype, net: net, isConnected: raddr != nil}
	local, remote := endpointOf(laddr), endpointOf(raddr)
	if !remote.isLocal() {
		return nil, errOutside
	}
	if fd.isConnected {
		if remote.isWildcard() {
			remote.ip = fd.loopback()
		}
		if local.isWildcard() {
			local.ip = fd.loopback()
		}
		fd.raddr = fd.addrOf(remote)
	}
	if err := fd.bind(local); err != nil {
		return nil, err
	}
	if fd.isConnected && sotype != syscall.SOCK_DGRAM {
		return fd.connect(remote)
	}
	bound = append(bound, fd)
	return fd, nil
}

func (fd *netFD) Close() error {
	if fd.closed {
		return errClosed
	}
	fd.closed = true
	bound = slices.DeleteFunc(bound, func(other *netFD) bool { return other == fd })
	for _, unaccepted := range fd.backlog {
		unaccepted.Close()
	}
	fd.readDeadline.stop()
	fd.writeDeadline.stop()
	fd.wakeBothEnds()
	return nil
}

func (fd *netFD) dup() (*os.File, error) { return nil, syscall.ENOTSUP }
