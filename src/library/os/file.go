package os

import (
	"errors"
	"io"
	"syscall"
)

// A stream is what a File leads to. Only a pipe's can block, and only programs with one pay for that.
type stream interface {
	read(b []byte) (n int, err error)
	write(s string) error
	release()
}

type File struct {
	stream     stream
	descriptor int
	name       string
	flags      int
	closed     bool
}

const (
	O_RDONLY int = 0
	O_WRONLY int = 1
	O_RDWR   int = 2
	O_CREATE int = 0x40
	O_EXCL   int = 0x80
	O_TRUNC  int = 0x200
	O_APPEND int = 0x400
	O_SYNC   int = 0x101000

	SEEK_SET int = io.SeekStart
	SEEK_CUR int = io.SeekCurrent
	SEEK_END int = io.SeekEnd
)

var (
	lastDescriptor = 2
	// The files whose descriptors the program has asked for.
	disclosed = map[uintptr]*File{}
)

func newFile(s stream, name string, flags int) *File {
	lastDescriptor++
	return &File{stream: s, descriptor: lastDescriptor, name: name, flags: flags}
}

func NewFile(fd uintptr, name string) *File {
	switch known := disclosed[fd]; {
	case int(fd) < 0:
		return nil
	case fd <= 2:
		return &File{stream: standardStream(fd), descriptor: int(fd), name: name, flags: min(int(fd), O_WRONLY)}
	case known != nil:
		return &File{known.stream, known.descriptor, name, known.flags, known.closed}
	}
	return &File{descriptor: int(fd), name: name, closed: true}
}

func (f *File) Name() string { return f.name }

func (f *File) Fd() uintptr {
	if f == nil || f.closed {
		return ^uintptr(0)
	}
	disclosed[uintptr(f.descriptor)] = f
	return uintptr(f.descriptor)
}

func (f *File) SyscallConn() (syscall.RawConn, error) {
	if f == nil {
		return nil, ErrInvalid
	}
	return rawConn{f}, nil
}

type rawConn struct{ file *File }

func (c rawConn) Control(use func(fd uintptr)) error {
	err := c.file.refusal("control")
	if err == nil {
		use(c.file.Fd())
	}
	return cause(err)
}

func (c rawConn) Read(use func(fd uintptr) bool) error {
	return c.Control(func(fd uintptr) { use(fd) })
}
func (c rawConn) Write(use func(fd uintptr) bool) error { return c.Read(use) }

// refusal says why the operation cannot be done, if it cannot.
func (f *File) refusal(operation string) error {
	if f == nil {
		return ErrInvalid
	}
	switch access := f.flags & (O_WRONLY | O_RDWR); {
	case f.closed:
		return pathError(operation, f.name, ErrClosed)
	case operation == "read" && access == O_WRONLY, operation == "write" && access == O_RDONLY:
		return pathError(operation, f.name, syscall.EBADF)
	}
	return nil
}

func (f *File) Read(b []byte) (n int, err error) {
	if err = f.refusal("read"); err != nil || len(b) == 0 {
		return 0, err
	}
	if n, err = f.stream.read(b); f.closed {
		return 0, f.refusal("read") // While it waited.
	} else if n == 0 && err == nil {
		return 0, io.EOF
	}
	return n, pathError("read", f.name, err)
}

func (f *File) Write(b []byte) (n int, err error) { return f.WriteString(string(b)) }

func (f *File) WriteString(s string) (n int, err error) {
	if err = f.refusal("write"); err != nil {
		return 0, err
	}
	if err = f.stream.write(s); err != nil {
		return 0, pathError("write", f.name, err)
	}
	return len(s), nil
}

func (f *File) ReadFrom(r io.Reader) (n int64, err error) { return io.Copy(struct{ io.Writer }{f}, r) }
func (f *File) WriteTo(w io.Writer) (n int64, err error)  { return io.Copy(w, struct{ io.Reader }{f}) }

func (f *File) Sync() error { return f.refusal("sync") }

func (f *File) Close() error {
	err := f.refusal("close")
	if err == nil {
		f.closed = true
		f.stream.release()
	}
	return err
}

// seekable gives the file's place on the disk, for an operation that needs one.
func (f *File) seekable(operation string) (*cursor, error) {
	if err := f.refusal(operation); err != nil {
		return nil, err
	}
	if c, ok := f.stream.(*cursor); ok {
		return c, nil
	}
	return nil, pathError(operation, f.name, syscall.ESPIPE)
}

func (f *File) Seek(offset int64, whence int) (ret int64, err error) {
	c, err := f.seekable("seek")
	if err != nil {
		return 0, err
	}
	switch whence {
	case io.SeekCurrent:
		offset += int64(c.at)
	case io.SeekEnd:
		offset += int64(len(c.node.data))
	}
	if offset < 0 || whence < io.SeekStart || whence > io.SeekEnd {
		return 0, pathError("seek", f.name, syscall.EINVAL)
	}
	c.at = int(offset)
	return offset, nil
}

func (f *File) ReadAt(b []byte, off int64) (n int, err error) {
	c, err := f.seekable("read")
	if err != nil {
		return 0, err
	}
	if off < 0 {
		return 0, pathError("readat", f.name, errors.New("negative offset"))
	}
	if n, err = (&cursor{node: c.node, at: int(off)}).read(b); n < len(b) && err == nil {
		return n, io.EOF
	}
	return n, pathError("read", f.name, err)
}

func (f *File) WriteAt(b []byte, off int64) (n int, err error) {
	if f != nil && f.flags&O_APPEND != 0 {
		return 0, errors.New("os: invalid use of WriteAt on file opened with O_APPEND")
	}
	if f != nil && off < 0 {
		return 0, pathError("writeat", f.name, errors.New("negative offset"))
	}
	c, err := f.seekable("write")
	if err != nil {
		return 0, err
	}
	return len(b), (&cursor{node: c.node, at: int(off)}).write(string(b))
}

func (f *File) Truncate(size int64) error {
	c, err := f.seekable("truncate")
	if err != nil {
		return err
	}
	if size < 0 || f.refusal("write") != nil {
		return pathError("truncate", f.name, syscall.EINVAL)
	}
	c.node.resize(int(size))
	return nil
}

func (f *File) Stat() (FileInfo, error) {
	if err := f.refusal("stat"); err != nil {
		return nil, err
	}
	if c, ok := f.stream.(*cursor); ok {
		return c.node.info(f.name), nil
	}
	return (&node{mode: ModeNamedPipe | 0o600}).info(f.name), nil
}
