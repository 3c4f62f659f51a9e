package os

import (
	"errors"
	"io/fs"
	"syscall"
)

var (
	ErrInvalid    = fs.ErrInvalid
	ErrPermission = fs.ErrPermission
	ErrExist      = fs.ErrExist
	ErrNotExist   = fs.ErrNotExist
	ErrClosed     = fs.ErrClosed
)

var ErrDeadlineExceeded error = &deadlineExceeded{}

type deadlineExceeded struct{}

func (*deadlineExceeded) Error() string   { return "i/o timeout" }
func (*deadlineExceeded) Timeout() bool   { return true }
func (*deadlineExceeded) Temporary() bool { return true }

type PathError = fs.PathError

func pathError(operation, name string, err error) error {
	if err == nil {
		return nil
	}
	return &PathError{Op: operation, Path: name, Err: err}
}

type LinkError struct {
	Op  string
	Old string
	New string
	Err error
}

func (e *LinkError) Error() string { return e.Op + " " + e.Old + " " + e.New + ": " + e.Err.Error() }
func (e *LinkError) Unwrap() error { return e.Err }

type SyscallError struct {
	Syscall string
	Err     error
}

func NewSyscallError(syscall string, err error) error {
	if err == nil {
		return nil
	}
	return &SyscallError{syscall, err}
}

func (e *SyscallError) Error() string { return e.Syscall + ": " + e.Err.Error() }
func (e *SyscallError) Unwrap() error { return e.Err }
func (e *SyscallError) Timeout() bool { return IsTimeout(e.Err) }

// cause looks through this package's wrappers only, as the Is functions have always done.
func cause(err error) error {
	switch err.(type) {
	case *PathError, *LinkError, *SyscallError:
		return errors.Unwrap(err)
	}
	return err
}

func causedBy(err, target error) bool {
	number, ok := cause(err).(syscall.Errno)
	return cause(err) == target || ok && number.Is(target)
}

func IsExist(err error) bool      { return causedBy(err, ErrExist) }
func IsNotExist(err error) bool   { return causedBy(err, ErrNotExist) }
func IsPermission(err error) bool { return causedBy(err, ErrPermission) }

func IsTimeout(err error) bool {
	timed, ok := cause(err).(interface{ Timeout() bool })
	return ok && timed.Timeout()
}
