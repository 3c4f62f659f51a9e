// Package context carries cancellation, deadlines and values down a tree of calls.
package context

import (
	"errors"
	"reflect"
	"time"
)

type Context interface {
	Deadline() (deadline time.Time, ok bool)
	Done() <-chan struct{}
	Err() error
	Value(key any) any
}

var (
	Canceled               = errors.New("context canceled")
	DeadlineExceeded error = deadlineExceededError{}
)

type deadlineExceededError struct{}

func (deadlineExceededError) Error() string   { return "context deadline exceeded" }
func (deadlineExceededError) Timeout() bool   { return true }
func (deadlineExceededError) Temporary() bool { return true }

// endless is the part of a context that nothing cancels.
type endless struct{}

func (endless) Deadline() (deadline time.Time, ok bool) { return time.Time{}, false }
func (endless) Done() <-chan struct{}                   { return nil }
func (endless) Err() error                              { return nil }
func (endless) Value(key any) any                       { return nil }

type backgroundCtx struct{ endless }

func (backgroundCtx) String() string { return "context.Background" }

func Background() Context { return backgroundCtx{} }

type todoCtx struct{ endless }

func (todoCtx) String() string { return "context.TODO" }

func TODO() Context { return todoCtx{} }

func requireParent(parent Context) {
	if parent == nil {
		panic("cannot create context from nil parent")
	}
}

func describe(v any) string {
	switch v := v.(type) {
	case nil:
		return "<nil>"
	case string:
		return v
	case interface{ String() string }:
		return v.String()
	}
	return reflect.TypeOf(v).String()
}

type valueCtx struct {
	Context
	key, value any
}

func WithValue(parent Context, key, val any) Context {
	requireParent(parent)
	if key == nil {
		panic("nil key")
	}
	if !reflect.TypeOf(key).Comparable() {
		panic("key is not comparable")
	}
	return &valueCtx{parent, key, val}
}

func (c *valueCtx) Value(key any) any {
	if key == c.key {
		return c.value
	}
	return c.Context.Value(key)
}

func (c *valueCtx) String() string {
	return describe(c.Context) + ".WithValue(" + describe(c.key) + ", " + describe(c.value) + ")"
}

type withoutCancelCtx struct {
	endless
	parent Context
}

func WithoutCancel(parent Context) Context {
	requireParent(parent)
	return withoutCancelCtx{parent: parent}
}

func (c withoutCancelCtx) Value(key any) any {
	if key == (nearestKey{}) {
		return nil
	}
	return c.parent.Value(key)
}

func (c withoutCancelCtx) String() string { return describe(c.parent) + ".WithoutCancel" }
