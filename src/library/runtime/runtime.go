// Package runtime has the errors that the language itself raises, and the few functions of Go's
// package that mean something here. Every program includes it.
package runtime

import "internal/rt"

const (
	Compiler        = "gc"
	GOARCH   string = "amd64"
	GOOS     string = "linux"
)

type Error interface {
	error
	RuntimeError()
}

type errorString string

func (e errorString) Error() string { return "runtime error: " + string(e) }
func (errorString) RuntimeError()   {}

type boundsError string

func (e boundsError) Error() string { return "runtime error: " + string(e) }
func (boundsError) RuntimeError()   {}

type plainError string

func (e plainError) Error() string { return string(e) }
func (plainError) RuntimeError()   {}

type TypeAssertionError struct{ detail string }

func (e *TypeAssertionError) Error() string { return "interface conversion: " + e.detail }
func (*TypeAssertionError) RuntimeError()   {}

type PanicNilError struct{ _ [0]*PanicNilError }

func (*PanicNilError) Error() string { return "runtime error: panic called with nil argument" }
func (*PanicNilError) RuntimeError() {}

// newError makes the value of a run-time panic. The kinds are ErrorKind of panics.ts.
func newError(kind int, message string) any {
	switch kind {
	case 0:
		return errorString(message)
	case 1:
		return boundsError(message)
	case 2:
		return plainError(message)
	case 3:
		return &TypeAssertionError{message}
	}
	return new(PanicNilError)
}

// panicText is how an uncaught panic shows a value that can describe itself.
func panicText(value any) (text string, ok bool) {
	switch value := value.(type) {
	case error:
		return value.Error(), true
	case interface{ String() string }:
		return value.String(), true
	}
	return "", false
}

func Gosched() { rt.Yield() }

func Goexit()

func NumGoroutine() int

// One goroutine runs at a time.
func NumCPU() int           { return 1 }
func GOMAXPROCS(n int) int  { return 1 }
func SetDefaultGOMAXPROCS() {}
func NumCgoCall() int64     { return 0 }
func LockOSThread()         {}
func UnlockOSThread()       {}

// The engine collects garbage when it sees fit.
func GC()             { rt.Preempt() }
func KeepAlive(x any) {}

func Version() string { return "go1.27.3" }

// GOROOT is empty, as in a program built with -trimpath.
func GOROOT() string { return "" }
