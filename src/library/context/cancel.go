package context

import (
	"cmp"
	"container/list"
	"internal/rt"
	"time"
)

type CancelFunc func()

type CancelCauseFunc func(cause error)

// nearestKey asks a context for the closest cancelCtx above it.
type nearestKey struct{}

type cancelCtx struct {
	Context
	done       chan struct{}
	err, cause error
	// Functions to call when it is canceled.
	listeners list.List
}

func newCancelCtx(parent Context) *cancelCtx {
	requireParent(parent)
	c := &cancelCtx{Context: parent, done: make(chan struct{})}
	unlisten := listen(parent, func() { c.cancel(parent.Err(), Cause(parent)) })
	c.listeners.PushBack(unlisten)
	return c
}

func (c *cancelCtx) Done() <-chan struct{} { return c.done }
func (c *cancelCtx) String() string        { return describe(c.Context) + ".WithCancel" }

func (c *cancelCtx) Err() error {
	rt.Preempt()
	return c.err
}

func (c *cancelCtx) Value(key any) any {
	if key == (nearestKey{}) {
		return c
	}
	return c.Context.Value(key)
}

func (c *cancelCtx) cancel(err, cause error) {
	if c.err != nil {
		return
	}
	c.err, c.cause = err, cmp.Or(cause, err)
	close(c.done)
	for c.listeners.Len() > 0 {
		c.listeners.Remove(c.listeners.Front()).(func())()
	}
}

// listen calls f once ctx is done, unless unlisten is called first.
func listen(ctx Context, f func()) (unlisten func()) {
	done := ctx.Done()
	select {
	case <-done:
		f()
		return func() {}
	default:
	}
	if done == nil {
		return func() {}
	}
	if c, ok := ctx.Value(nearestKey{}).(*cancelCtx); ok && c.done == done {
		listener := c.listeners.PushBack(f)
		return func() { c.listeners.Remove(listener) }
	}
	if custom, ok := ctx.(interface{ AfterFunc(func()) func() bool }); ok {
		stop := custom.AfterFunc(f)
		return func() { stop() }
	}
	abandoned := make(chan struct{})
	go func() {
		select {
		case <-done:
			f()
		case <-abandoned:
		}
	}()
	return func() { close(abandoned) }
}

func Cause(c Context) error {
	err := c.Err()
	if nearest, ok := c.Value(nearestKey{}).(*cancelCtx); ok && err != nil {
		return cmp.Or(nearest.cause, err)
	}
	return err
}

func WithCancel(parent Context) (ctx Context, cancel CancelFunc) {
	c := newCancelCtx(parent)
	return c, func() { c.cancel(Canceled, nil) }
}

func WithCancelCause(parent Context) (ctx Context, cancel CancelCauseFunc) {
	c := newCancelCtx(parent)
	return c, func(cause error) { c.cancel(Canceled, cause) }
}

func AfterFunc(ctx Context, f func()) (stop func() bool) {
	settled := false
	unlisten := listen(ctx, func() {
		if !settled {
			settled = true
			go f()
		}
	})
	return func() bool {
		if settled {
			return false
		}
		settled = true
		unlisten()
		return true
	}
}

type timerCtx struct {
	*cancelCtx
	deadline time.Time
}

func (c *timerCtx) Deadline() (deadline time.Time, ok bool) { return c.deadline, true }

func (c *timerCtx) String() string {
	return describe(c.Context) + ".WithDeadline(" + c.deadline.String() + " [" + time.Until(c.deadline).String() + "])"
}

func WithDeadlineCause(parent Context, d time.Time, cause error) (Context, CancelFunc) {
	requireParent(parent)
	if earlier, ok := parent.Deadline(); ok && earlier.Before(d) {
		return WithCancel(parent)
	}
	c := newCancelCtx(parent)
	expire := func() { c.cancel(DeadlineExceeded, cause) }
	if left := time.Until(d); left <= 0 {
		expire()
	} else if c.err == nil {
		timer := rt.StartTimer(int64(left), expire)
		c.listeners.PushBack(func() { rt.StopTimer(timer) })
	}
	return &timerCtx{c, d}, func() { c.cancel(Canceled, nil) }
}

func WithDeadline(parent Context, d time.Time) (Context, CancelFunc) {
	return WithDeadlineCause(parent, d, nil)
}

func WithTimeout(parent Context, timeout time.Duration) (Context, CancelFunc) {
	return WithTimeoutCause(parent, timeout, nil)
}

func WithTimeoutCause(parent Context, timeout time.Duration, cause error) (Context, CancelFunc) {
	return WithDeadlineCause(parent, time.Now().Add(timeout), cause)
}
