// Package signal never delivers one, since nothing outside the program can reach it.
package signal

import (
	"context"
	"os"
)

var ignored = map[os.Signal]bool{}

func setIgnored(signals []os.Signal, value bool) {
	if len(signals) == 0 {
		ignored = map[os.Signal]bool{nil: value}
	}
	for _, signal := range signals {
		ignored[signal] = value
	}
}

func Ignore(sig ...os.Signal) { setIgnored(sig, true) }
func Reset(sig ...os.Signal)  { setIgnored(sig, false) }
func Stop(c chan<- os.Signal) {}

func Ignored(sig os.Signal) bool {
	if value, named := ignored[sig]; named {
		return value
	}
	return ignored[nil]
}

func Notify(c chan<- os.Signal, sig ...os.Signal) {
	if c == nil {
		panic("os/signal: Notify using nil channel")
	}
	Reset(sig...)
}

func NotifyContext(parent context.Context, signals ...os.Signal) (ctx context.Context, stop context.CancelFunc) {
	Reset(signals...)
	return context.WithCancel(parent)
}
