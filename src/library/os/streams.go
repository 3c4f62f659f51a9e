package os

import "internal/rt"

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
