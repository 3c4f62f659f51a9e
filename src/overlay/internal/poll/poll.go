// Package poll has the few names that package net shows. Its sockets have no descriptors.
package poll

import "syscall"

type errNetClosing struct{}

func (errNetClosing) Error() string   { return "use of closed network connection" }
func (errNetClosing) Temporary() bool { return false }
func (errNetClosing) Timeout() bool   { return false }

var ErrNetClosing = errNetClosing{}

type String string

type FD struct{}

func (*FD) RawControl(func(uintptr)) error    { return syscall.ENOTSUP }
func (*FD) RawRead(func(uintptr) bool) error  { return syscall.ENOTSUP }
func (*FD) RawWrite(func(uintptr) bool) error { return syscall.ENOTSUP }
