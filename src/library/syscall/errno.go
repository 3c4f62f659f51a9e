// Package syscall has the error numbers that package os reports.
package syscall

import (
	"errors"
	"internal/text"
	"io/fs"
)

type Errno uintptr

const (
	EPERM     Errno = 1
	ENOENT    Errno = 2
	EBADF     Errno = 9
	EACCES    Errno = 13
	EEXIST    Errno = 17
	ENOTDIR   Errno = 20
	EISDIR    Errno = 21
	EINVAL    Errno = 22
	ESPIPE    Errno = 29
	EPIPE     Errno = 32
	ENOSYS    Errno = 38
	ENOTEMPTY Errno = 39
)

var messages = map[Errno]string{
	EPERM:     "operation not permitted",
	ENOENT:    "no such file or directory",
	EBADF:     "bad file descriptor",
	EACCES:    "permission denied",
	EEXIST:    "file exists",
	ENOTDIR:   "not a directory",
	EISDIR:    "is a directory",
	EINVAL:    "invalid argument",
	ESPIPE:    "illegal seek",
	EPIPE:     "broken pipe",
	ENOSYS:    "function not implemented",
	ENOTEMPTY: "directory not empty",
}

func (e Errno) Error() string {
	if message, known := messages[e]; known {
		return message
	}
	return "errno " + text.Itoa(int(e))
}

func (e Errno) Is(target error) bool {
	switch e {
	case EPERM, EACCES:
		return target == fs.ErrPermission
	case EEXIST, ENOTEMPTY:
		return target == fs.ErrExist
	case ENOENT:
		return target == fs.ErrNotExist
	}
	return e == ENOSYS && target == errors.ErrUnsupported
}
