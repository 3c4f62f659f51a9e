// Package os is the process that a program runs in: standard streams, arguments, environment and
// a disk in memory.
package os

import "internal/rt"

var Args = []string{"prog"}

const (
	PathSeparator     = '/'
	PathListSeparator = ':'
	DevNull           = "/dev/null"
)

func IsPathSeparator(c uint8) bool { return c == PathSeparator }

func Exit(code int) { rt.Exit(code) }

// The program is the only process, and runs as root, since modes are not enforced.
func Getpid() int      { return 1 }
func Getppid() int     { return 0 }
func Getuid() int      { return 0 }
func Geteuid() int     { return 0 }
func Getgid() int      { return 0 }
func Getegid() int     { return 0 }
func Getpagesize() int { return 4096 }

func Hostname() (name string, err error) { return "localhost", nil }
func Executable() (string, error)        { return "/prog", nil }
