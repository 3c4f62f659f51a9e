// Package os is the process that a program runs in: standard streams, arguments, environment and
// a disk in memory.
package os

import (
	"errors"
	"internal/rt"
	"internal/tested"
	"syscall"
)

var Args = append([]string{"prog"}, rt.Args()...)

type Signal interface {
	String() string
	Signal()
}

var (
	Interrupt Signal = syscall.SIGINT
	Kill      Signal = syscall.SIGKILL
)

var (
	ErrProcessDone = errors.New("os: process already finished")
	ErrNoHandle    = errors.New("os: process handle unavailable")
)

const (
	PathSeparator     = '/'
	PathListSeparator = ':'
	DevNull           = "/dev/null"
)

func IsPathSeparator(c uint8) bool { return c == PathSeparator }

func Exit(code int) {
	if code == 0 && tested.Running {
		panic("unexpected call to os.Exit(0) during test")
	}
	rt.Exit(code)
}

// The program is the only process, and runs as root, since modes are not enforced.
func Getpid() int      { return 1 }
func Getppid() int     { return 0 }
func Getuid() int      { return 0 }
func Geteuid() int     { return 0 }
func Getgid() int      { return 0 }
func Getegid() int     { return 0 }
func Getpagesize() int { return 4096 }

func Getgroups() ([]int, error)          { return []int{0}, nil }
func Hostname() (name string, err error) { return "localhost", nil }
func Executable() (string, error)        { return "/prog", nil }
