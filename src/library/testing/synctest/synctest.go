// Package synctest runs a test's goroutines on a clock of their own.
package synctest

import (
	"internal/rt"
	"internal/tested"
	"testing"
	"time"
)

// enter puts the running goroutine into a new bubble, which becomes the one that the rest ask about.
func enter()

func isInside() bool

// readyWhenIdle readies the running goroutine when no other can run, or when they have run for long.
func readyWhenIdle()

// survey fires the bubble's timers that are due, and counts its goroutines: all, those that can run,
// and those that wait for a lock or for input.
func survey() (alive, runnable, held int)

// These two fire the next timer, if there is one.
func advanceInside() bool
func advanceOutside() bool

var (
	// Bubbles take turns, so that a quiet program means a quiet bubble.
	turn = make(chan struct{}, 1)
	// The goroutine that is in Wait.
	waiter rt.G
)

func Test(t *testing.T, f func(*testing.T)) {
	if isInside() {
		panic("synctest.Run called from within a synctest bubble")
	}
	turn <- struct{}{}
	defer func() { <-turn }()
	body, failed := tested.InBubble(t, f)
	hasExited := false
	go func() {
		defer func() { hasExited = true }()
		enter()
		body()
	}()
	for rt.Yield(); step(&hasExited); {
	}
	if failed() {
		t.FailNow()
	}
}

// step waits for the bubble to fall quiet and sets it going again. It returns false once it is empty.
func step(hasExited *bool) bool {
	readyWhenIdle()
	rt.Park("synctest.Run")
	switch alive, runnable, held := survey(); {
	case alive == 0:
		return false
	case runnable > 0:
	case held == 0 && waiter != nil:
		rt.Ready(waiter)
		waiter = nil
	case held == 0 && !*hasExited && advanceInside():
	case advanceOutside():
	case held > 0:
		rt.Park("synctest.Run")
	case *hasExited:
		panic("deadlock: main bubble goroutine has exited but blocked goroutines remain")
	default:
		panic("deadlock: all goroutines in bubble are blocked")
	}
	return true
}

func Wait() {
	if !isInside() {
		panic("goroutine is not in a bubble")
	}
	if waiter != nil {
		panic("wait already in progress")
	}
	waiter = rt.Current()
	rt.Park("synctest.Wait")
}

func Sleep(d time.Duration) {
	time.Sleep(d)
	Wait()
}
