package main

import (
	"fmt"
	"net"
	"time"
)

func dial(host string, port int, d net.Dialer) {
	net.Dial("tcp", fmt.Sprintf("%s:%d", host, port)) // WARNING address format "%s:%d" does not work with IPv6
	addr := fmt.Sprintf("%s:%s", host, host) // WARNING address format "%s:%s" does not work with IPv6 (passed to net.Dial at L12)
	net.DialTimeout("tcp", addr, time.Second)
	var second = fmt.Sprintf("%s:%d", host, 80) // WARNING address format "%s:%d" does not work with IPv6 (passed to net.Dial at L14)
	d.Dial("tcp", second)
	d.DialContext(nil, "tcp", fmt.Sprintf("%s:%d", host, port))
	net.Dial("tcp", fmt.Sprintf("%v:%v", host, port))
	net.Listen("tcp", fmt.Sprintf("%s:%d", host, port))
}

func main() {}
