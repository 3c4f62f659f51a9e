package syscall

import "internal/text"

type Signal int

const (
	SIGHUP   Signal = 1
	SIGINT   Signal = 2
	SIGQUIT  Signal = 3
	SIGABRT  Signal = 6
	SIGKILL  Signal = 9
	SIGUSR1  Signal = 10
	SIGSEGV  Signal = 11
	SIGUSR2  Signal = 12
	SIGPIPE  Signal = 13
	SIGALRM  Signal = 14
	SIGTERM  Signal = 15
	SIGCHLD  Signal = 17
	SIGCONT  Signal = 18
	SIGSTOP  Signal = 19
	SIGTSTP  Signal = 20
	SIGWINCH Signal = 28
)

var signalNames = map[Signal]string{
	SIGHUP:   "hangup",
	SIGINT:   "interrupt",
	SIGQUIT:  "quit",
	SIGABRT:  "aborted",
	SIGKILL:  "killed",
	SIGUSR1:  "user defined signal 1",
	SIGSEGV:  "segmentation fault",
	SIGUSR2:  "user defined signal 2",
	SIGPIPE:  "broken pipe",
	SIGALRM:  "alarm clock",
	SIGTERM:  "terminated",
	SIGCHLD:  "child exited",
	SIGCONT:  "continued",
	SIGSTOP:  "stopped (signal)",
	SIGTSTP:  "stopped",
	SIGWINCH: "window changed",
}

func (s Signal) Signal() {}

func (s Signal) String() string {
	if name, known := signalNames[s]; known {
		return name
	}
	return "signal " + text.Itoa(int(s))
}
