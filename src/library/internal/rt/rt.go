// Package rt is what the rest of the library needs from the runtime.
//
// Only one goroutine runs at a time, and it runs until it parks, yields or uses a channel, so the
// code between two such points is atomic.
package rt

// G is a goroutine. The zero G is none.
type G *struct{}

// Current returns the running goroutine.
func Current() G

// Park suspends the running goroutine until Ready is called for it. A deadlock's trace shows the
// reason, such as "sync.Mutex.Lock".
func Park(reason string)

// Ready lets a parked goroutine go on. The caller keeps running.
func Ready(g G)

// Unlist leaves the running goroutine, which is the library's own, out of counts and traces.
func Unlist()

// Yield lets every other runnable goroutine run first.
func Yield()

// Preempt yields once in many calls, so that a loop that polls does not starve the others. It is
// free in a program that starts no goroutine and no timer.
func Preempt()

// Now returns the virtual clock: nanoseconds since the program started.
func Now() int64

// Pass moves the virtual clock on while the caller keeps running. Timers that come due start.
func Pass(nanoseconds int64)

// Sleep parks the running goroutine for that many nanoseconds of the virtual clock.
func Sleep(nanoseconds int64) {
	if nanoseconds > 0 {
		readyAfter(nanoseconds)
		Park("sleep")
	}
}

func readyAfter(nanoseconds int64)

// Timer is a pending call. The zero Timer is none.
type Timer *struct{}

// StartTimer calls f in a goroutine of its own once that many nanoseconds have passed. Timers that
// are due together start in the order in which they were made.
func StartTimer(nanoseconds int64, f func()) Timer

// StopTimer cancels the call, and reports whether it was still pending.
func StopTimer(t Timer) bool

// Write writes to standard output (1) or standard error (2).
func Write(fd int, text string)

// Read reads from standard input, and returns 0 at its end.
func Read(buffer []byte) int

// Args returns the program's arguments, after its name.
func Args() []string

// Redirected lets fmt follow os.Stdin and os.Stdout without importing os. It is nil in a program
// that mentions neither.
var Redirected interface {
	ReadStdin(b []byte) (int, error)
	WriteStdout(s string) (int, error)
}

// Exit ends the program at once.
func Exit(status int)

// Fatal ends the program with "fatal error: " and the message, which nothing can recover.
func Fatal(message string)

// Caller returns the file and line of the nth innermost call in the snippet, counted from 0.
// Calls in the library do not count. The line is 0 when there is no such call.
func Caller(n int) (file string, line int)

// Stack lists the running goroutine's calls in the snippet, as the trace of a panic does.
func Stack() string

// The rest is for the overlay of Go's own packages.

// Random returns 64 bits that differ from run to run.
func Random() uint64

// FillRandom fills at most 65,536 bytes from the engine's secure generator, and returns their count.
func FillRandom(buffer []byte) int

// Hash is the same for values that are equal, and panics where a map would.
func Hash(x any) int32

// Overlap reports whether two slices share an element.
func Overlap(a, b any) bool
