package net

// What Go's files ask of the machine: names, interfaces and options of sockets.

import (
	"context"
	"internal/rt"
	"os"
	"strings"
	"syscall"
	"time"
)

func runtime_rand() uint64 { return rt.Random() }

func concurrentThreadsLimit() int { return 500 }

func (p *ipStackCapabilities) probe() {
	p.ipv4Enabled, p.ipv6Enabled, p.ipv4MappedIPv6Enabled = true, true, true
}

func unknownName(name string) error {
	return &DNSError{UnwrapErr: errOutside, Err: errOutside.Error(), Name: name, IsNotFound: true}
}

func (r *Resolver) lookupIP(_ context.Context, network, host string) (found []IPAddr, err error) {
	if !strings.EqualFold(strings.TrimSuffix(host, "."), "localhost") {
		return nil, unknownName(host)
	}
	if ipVersion(network) != '6' {
		found = append(found, IPAddr{IP: IPv4(127, 0, 0, 1)})
	}
	if ipVersion(network) != '4' {
		found = append(found, IPAddr{IP: IPv6loopback})
	}
	return found, nil
}

func (r *Resolver) lookupHost(ctx context.Context, host string) (texts []string, err error) {
	found, err := r.lookupIP(ctx, "ip", host)
	for _, address := range found {
		texts = append(texts, address.String())
	}
	return texts, err
}

func (r *Resolver) lookupAddr(_ context.Context, address string) ([]string, error) {
	if ParseIP(address).IsLoopback() {
		return []string{"localhost"}, nil
	}
	return nil, unknownName(address)
}

func (r *Resolver) lookupPort(_ context.Context, network, service string) (int, error) {
	return lookupPortMap(network, service)
}

func lookupProtocol(_ context.Context, name string) (int, error) { return lookupProtocolMap(name) }

func (r *Resolver) lookupCNAME(_ context.Context, name string) (string, error) {
	return "", unknownName(name)
}

func (r *Resolver) lookupMX(_ context.Context, name string) ([]*MX, error) {
	return nil, unknownName(name)
}

func (r *Resolver) lookupNS(_ context.Context, name string) ([]*NS, error) {
	return nil, unknownName(name)
}

func (r *Resolver) lookupTXT(_ context.Context, name string) ([]string, error) {
	return nil, unknownName(name)
}

func (r *Resolver) lookupSRV(_ context.Context, _, _, name string) (string, []*SRV, error) {
	return "", nil, unknownName(name)
}

func interfaceTable(index int) ([]Interface, error) {
	if index > 1 {
		return nil, nil
	}
	return []Interface{{Index: 1, MTU: 65536, Name: "lo", Flags: FlagUp | FlagLoopback | FlagRunning}}, nil
}

func interfaceAddrTable(*Interface) ([]Addr, error) {
	return []Addr{&IPNet{IPv4(127, 0, 0, 1), CIDRMask(8, 32)}, &IPNet{IPv6loopback, CIDRMask(128, 128)}}, nil
}

func interfaceMulticastAddrTable(*Interface) ([]Addr, error) { return nil, nil }

// A Unix socket has a name, but no file.
func (ln *UnixListener) close() error { return ln.fd.Close() }

func fileConn(*os.File) (Conn, error)             { return nil, syscall.ENOTSOCK }
func fileListener(*os.File) (Listener, error)     { return nil, syscall.ENOTSOCK }
func filePacketConn(*os.File) (PacketConn, error) { return nil, syscall.ENOTSOCK }

// Nothing is delayed or lost in memory, so these have nothing to tune.
func setReadBuffer(*netFD, int) error                  { return nil }
func setWriteBuffer(*netFD, int) error                 { return nil }
func setLinger(*netFD, int) error                      { return nil }
func setNoDelay(*netFD, bool) error                    { return nil }
func setKeepAlive(*netFD, bool) error                  { return nil }
func setKeepAliveIdle(*netFD, time.Duration) error     { return nil }
func setKeepAliveInterval(*netFD, time.Duration) error { return nil }
func setKeepAliveCount(*netFD, int) error              { return nil }
