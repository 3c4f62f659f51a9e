package main

import (
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"strings"
	"syscall"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func streams() {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	address := listener.Addr().String()
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			go func() { io.Copy(conn, conn); conn.Close() }()
		}
	}()
	_, err := net.Listen("tcp", address)
	fmt.Println("in use:", errors.Is(err, syscall.EADDRINUSE))

	conn := must(net.Dial("tcp", address))
	conn.SetReadDeadline(time.Now().Add(10 * time.Millisecond))
	_, err = conn.Read(make([]byte, 1))
	fmt.Println("deadline:", errors.Is(err, os.ErrDeadlineExceeded), err.(net.Error).Timeout())
	conn.SetReadDeadline(time.Time{})

	// More than the buffers hold, so that both sides wait.
	go func() {
		io.WriteString(conn, strings.Repeat("x", 3<<20))
		conn.(*net.TCPConn).CloseWrite()
	}()
	fmt.Println("echoed:", must(io.Copy(io.Discard, conn)), conn.RemoteAddr().String() == address)
	conn.Close()
	_, err = conn.Write([]byte("x"))
	fmt.Println("closed:", errors.Is(err, net.ErrClosed))

	listener.Close()
	_, err = net.Dial("tcp", address)
	fmt.Println("refused:", errors.Is(err, syscall.ECONNREFUSED))
}

func packets() {
	server := must(net.ListenPacket("udp", "127.0.0.1:0"))
	client := must(net.Dial("udp", server.LocalAddr().String()))
	client.Write([]byte("ping"))
	buffer := make([]byte, 16)
	n, from, _ := server.ReadFrom(buffer)
	server.WriteTo(append(buffer[:n], " pong"...), from)
	fmt.Println(string(buffer[:must(client.Read(buffer))]), from.String() == client.LocalAddr().String())
}

func main() {
	streams()
	packets()
}
