package main

import (
	"context"
	. "context"
	"log"
	"os"
	"os/signal"
	"testing"
	"time"
)

var bg = context.Background()
var kept context.CancelFunc

func discarded() {
	ctx, _ := context.WithCancel(bg) // WARNING the cancel function returned by context.WithCancel should be called, not discarded, to avoid a context leak
	ctx, _ = context.WithTimeout(ctx, time.Second) // WARNING the cancel function returned by context.WithTimeout should be called, not discarded, to avoid a context leak
	var a, _ = context.WithDeadline(ctx, time.Now()) // WARNING the cancel function returned by context.WithDeadline should be called, not discarded, to avoid a context leak
	a, _ = context.WithCancelCause(a) // WARNING the cancel function returned by context.WithCancelCause should be called, not discarded, to avoid a context leak
	a, _ = context.WithTimeoutCause(a, 0, nil) // WARNING the cancel function returned by context.WithTimeoutCause should be called, not discarded, to avoid a context leak
	a, _ = context.WithDeadlineCause(a, time.Now(), nil) // WARNING the cancel function returned by context.WithDeadlineCause should be called, not discarded, to avoid a context leak
	a, _ = signal.NotifyContext(a)
}

func early(fail bool) {
	_, cancel := context.WithCancel(bg) // WARNING the cancel function is not used on all paths (possible context leak)
	if fail {
		return // WARNING this return statement may be reached without using the cancel var defined on line 27
	}
	cancel()
}

func atEnd(fail bool) {
	var _, stop = context.WithCancel(bg) // WARNING the stop function is not used on all paths (possible context leak)
	if fail {
		stop()
	}
} // WARNING this return statement may be reached without using the stop var defined on line 35

func twoWays(a, b bool) int {
	_, cancel := context.WithCancel(bg) // WARNING the cancel function is not used on all paths (possible context leak)
	if a {
		if b {
			return 1 // WARNING this return statement may be reached without using the cancel var defined on line 42
		}
	} else {
		return 2
	}
	cancel()
	return 3
}

func deferred() {
	_, cancel := context.WithCancel(bg)
	defer cancel()
}

func mentioned(fail bool) {
	_, cancel := context.WithCancel(bg)
	_ = func() { cancel() }
}

func exits(n int, t *testing.T) {
	_, cancel := context.WithCancel(bg)
	switch n {
	case 0:
		panic(1)
	case 1:
		os.Exit(1)
	case 2:
		log.Fatal()
	case 3:
		t.Fatal()
	case 4:
		die()
	case 5:
		select {}
	case 6:
		t.Skip()
	case 7:
		log.Default().Panicf("")
	case 8:
		fallthrough
	default:
		cancel()
	}
}

func throughInterface(tb testing.TB, fail bool) {
	_, cancel := context.WithCancel(bg) // WARNING the cancel function is not used on all paths (possible context leak)
	if fail {
		tb.Fatal()
	} else {
		cancel()
	}
} // WARNING this return statement may be reached without using the cancel var defined on line 91

func die() { log.Fatalln() }

func named() (ctx context.Context, cancel context.CancelFunc) {
	ctx, cancel = context.WithCancel(bg)
	return
}

func outside() {
	_, kept = context.WithCancel(bg)
	var cancel func()
	defer func() { cancel() }()
	func() {
		_, cancel = context.WithCancel(bg)
	}()
}

func before() {
	var cancel context.CancelFunc
	defer func() { cancel() }()
	_, cancel = context.WithCancel(bg) // WARNING the cancel function is not used on all paths (possible context leak)
} // WARNING this return statement may be reached without using the cancel var defined on line 118

func parameter(cancel context.CancelFunc) {
	_, cancel = context.WithCancel(bg) // WARNING the cancel function is not used on all paths (possible context leak)
} // WARNING this return statement may be reached without using the cancel var defined on line 122

func again() {
	_, cancel := context.WithCancel(bg)
	_, cancel = context.WithCancel(bg)
	cancel()
}

func loops(items []int) {
	for _, item := range items {
		_, cancel := context.WithCancel(bg) // WARNING the cancel function is not used on all paths (possible context leak)
		if item == 0 {
			continue
		}
		cancel()
	}
} // WARNING this return statement may be reached without using the cancel var defined on line 133

func forever(ch chan int) {
	for {
		_, cancel := context.WithCancel(bg)
		if <-ch == 0 {
			continue
		}
		cancel()
	}
}

func selects(ch chan int) {
	ctx, cancel := context.WithCancel(bg) // WARNING the cancel function is not used on all paths (possible context leak)
	select {
	case <-ch:
		cancel()
	case <-ctx.Done():
		goto out
	}
	return
out:
} // WARNING this return statement may be reached without using the cancel var defined on line 152

func inHeader() {
	if _, cancel := context.WithCancel(bg); bg != nil { // WARNING the cancel function is not used on all paths (possible context leak)
		cancel()
	}
} // WARNING this return statement may be reached without using the cancel var defined on line 164

func field() {
	var s struct{ cancel context.CancelFunc }
	_, s.cancel = context.WithCancel(bg)
}

func main() {
	_, cancel := context.WithCancel(bg)
	_, _ = context.WithCancel(bg) // WARNING the cancel function returned by context.WithCancel should be called, not discarded, to avoid a context leak
	if len(os.Args) > 1 {
		cancel()
	}
	func() {
		_, _ = context.WithCancel(bg) // WARNING the cancel function returned by context.WithCancel should be called, not discarded, to avoid a context leak
	}()
}

func dotted() {
	_, _ = WithCancel(bg)
}
