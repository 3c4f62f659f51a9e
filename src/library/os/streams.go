package os

import (
	"internal/rt"
	"syscall"
)

var (
	Stdin  = standardFile(0, "/dev/stdin", O_RDONLY)
	Stdout = standardFile(1, "/dev/stdout", O_WRONLY)
	Stderr = standardFile(2, "/dev/stderr", O_WRONLY)
)

// standardFile runs only in a program that mentions one of the three, and so may assign to it.
func standardFile(descriptor int, name string, flags int) *File {
	rt.Redirected = variables{}
	return &File{stream: standardStream(descriptor), descriptor: descriptor, name: name, flags: flags}
}

type variables struct{}

func (variables) ReadStdin(b []byte) (int, error)   { return Stdin.Read(b) }
func (variables) WriteStdout(s string) (int, error) { return Stdout.WriteString(s) }

type standardStream int

func (standardStream) read(b []byte) (int, error) { return rt.Read(b), nil }
func (standardStream) release()                   {}

func (descriptor standardStream) write(s string) error {
	rt.Write(int(descriptor), s)
	return nil
}

// A pipe holds any amount, so that printing never blocks.
type pipe struct {
	data []byte
	// An end has been closed.
	broken  bool
	readers []rt.G
}

func Pipe() (r *File, w *File, err error) {
	p := &pipe{}
	return newFile(p, "|0", O_RDONLY), newFile(p, "|1", O_WRONLY), nil
}

func (p *pipe) read(b []byte) (int, error) {
	for len(p.data) == 0 && !p.broken {
		p.readers = append(p.readers, rt.Current())
		rt.Park("IO wait")
	}
	n := copy(b, p.data)
	p.data = p.data[n:]
	return n, nil
}

func (p *pipe) write(s string) error {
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
