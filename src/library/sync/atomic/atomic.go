// Package atomic has atomic operations. Goroutines take turns, so plain ones do; those that a loop
// may poll with give the other goroutines a chance first.
package atomic

import (
	"internal/rt"
	"reflect"
	"unsafe"
)

type integer interface {
	int32 | int64 | uint32 | uint64 | uintptr
}

// isTurnOver is rt.Preempt without the yielding.
func isTurnOver() bool

// polled returns its argument, now and then after the other goroutines have had a turn. As the last
// call of a function it costs no more than a plain one.
func polled[T any](result T) T {
	if isTurnOver() {
		return afterYielding(result)
	}
	return result
}

func afterYielding[T any](result T) T {
	rt.Yield()
	return result
}

func load[T any](addr *T) T { return polled(*addr) }

func swap[T any](addr *T, new T) T {
	rt.Preempt()
	old := *addr
	*addr = new
	return old
}

func compareAndSwap[T comparable](addr *T, old, new T) bool {
	if *addr != old {
		return polled(false)
	}
	*addr = new
	return true
}

func add[T integer](addr *T, delta T) T {
	*addr += delta
	return *addr
}

func and[T integer](addr *T, mask T) (old T) {
	old, *addr = *addr, *addr&mask
	return old
}

func or[T integer](addr *T, mask T) (old T) {
	old, *addr = *addr, *addr|mask
	return old
}

type noCopy struct{}

type align64 struct{}

type Bool struct {
	_ noCopy
	v uint32
}

func bit(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

func (x *Bool) Load() bool               { return polled(x.v == 1) }
func (x *Bool) Store(val bool)           { x.v = bit(val) }
func (x *Bool) Swap(new bool) (old bool) { return swap(&x.v, bit(new)) == 1 }

func (x *Bool) CompareAndSwap(old, new bool) (swapped bool) {
	return compareAndSwap(&x.v, bit(old), bit(new))
}

type Pointer[T any] struct {
	_ [0]*T
	_ noCopy
	v *T
}

func (x *Pointer[T]) Load() *T             { return polled(x.v) }
func (x *Pointer[T]) Store(val *T)         { x.v = val }
func (x *Pointer[T]) Swap(new *T) (old *T) { return swap(&x.v, new) }
func (x *Pointer[T]) CompareAndSwap(old, new *T) (swapped bool) {
	return compareAndSwap(&x.v, old, new)
}

func LoadPointer(addr *unsafe.Pointer) (val unsafe.Pointer) { return load(addr) }
func StorePointer(addr *unsafe.Pointer, val unsafe.Pointer) { *addr = val }
func SwapPointer(addr *unsafe.Pointer, new unsafe.Pointer) (old unsafe.Pointer) {
	return swap(addr, new)
}

func CompareAndSwapPointer(addr *unsafe.Pointer, old, new unsafe.Pointer) (swapped bool) {
	return compareAndSwap(addr, old, new)
}

type Value struct{ v any }

func (v *Value) admit(operation string, val any) {
	if val == nil {
		panic("sync/atomic: " + operation + " of nil value into Value")
	}
	if v.v != nil && reflect.TypeOf(v.v) != reflect.TypeOf(val) {
		panic("sync/atomic: " + operation + " of inconsistently typed value into Value")
	}
}

func (v *Value) Load() (val any) { return polled(v.v) }

func (v *Value) Store(val any) {
	v.admit("store", val)
	v.v = val
}

func (v *Value) Swap(new any) (old any) {
	v.admit("swap", new)
	return swap(&v.v, new)
}

func (v *Value) CompareAndSwap(old, new any) (swapped bool) {
	if old != nil && new != nil && reflect.TypeOf(old) != reflect.TypeOf(new) {
		panic("sync/atomic: compare and swap of inconsistently typed values")
	}
	v.admit("compare and swap", new)
	return compareAndSwap(&v.v, old, new)
}
