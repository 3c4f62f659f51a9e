// Package iter defines iterators, and turns those that push values into ones that are pulled.
package iter

import (
	"internal/rt"
	"runtime"
)

type Seq[V any] func(yield func(V) bool)

type Seq2[K, V any] func(yield func(K, V) bool)

// A coroutine is a goroutine that runs only while another waits for it.
type coroutine struct {
	name string
	body func()
	// The side that is not running.
	waiting                    rt.G
	running, finished, stopped bool
	// A panic or a Goexit in body goes on in the caller.
	returned bool
	panicked any
}

func (c *coroutine) handOver() {
	if c.waiting == nil {
		go c.run()
	} else {
		rt.Ready(c.waiting)
	}
	c.waiting, c.running = rt.Current(), !c.running
	rt.Park("coroutine")
}

func (c *coroutine) run() {
	defer func() {
		c.panicked = recover()
		c.finished, c.running = true, false
		rt.Ready(c.waiting)
	}()
	c.body()
	c.returned = true
}

// resume runs the body up to its next value, and reports whether there is one.
func (c *coroutine) resume() bool {
	if c.running {
		panic(c.name + ": next called again before yield")
	}
	if c.finished {
		return false
	}
	c.handOver()
	if c.panicked != nil {
		panic(c.panicked)
	}
	if c.finished && !c.returned {
		runtime.Goexit()
	}
	return !c.finished
}

func (c *coroutine) yield() bool {
	if c.stopped || c.finished {
		return false
	}
	if !c.running {
		panic(c.name + ": yield called again before next")
	}
	c.handOver()
	return !c.stopped
}

func (c *coroutine) stop() {
	c.stopped = true
	if c.waiting == nil {
		c.finished = true
	}
	if !c.running {
		c.resume()
	}
}

func pull[K, V any](name string, seq Seq2[K, V]) (next func() (K, V, bool), stop func()) {
	var key, noKey K
	var value, noValue V
	c := &coroutine{name: name}
	c.body = func() {
		seq(func(k K, v V) bool {
			key, value = k, v
			return c.yield()
		})
	}
	return func() (K, V, bool) {
		if c.resume() {
			return key, value, true
		}
		return noKey, noValue, false
	}, c.stop
}

func Pull2[K, V any](seq Seq2[K, V]) (next func() (K, V, bool), stop func()) {
	return pull("iter.Pull2", seq)
}

func Pull[V any](seq Seq[V]) (next func() (V, bool), stop func()) {
	nextPair, stop := pull("iter.Pull", func(yield func(bool, V) bool) {
		seq(func(v V) bool { return yield(true, v) })
	})
	return func() (V, bool) {
		_, v, ok := nextPair()
		return v, ok
	}, stop
}
