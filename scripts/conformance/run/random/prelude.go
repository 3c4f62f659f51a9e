package main

import "fmt"

type P struct {
	x int64
	y uint64
	b uint8
}

type A [3]P

// Pointers are never nil, and slices always have three elements.
type Q struct {
	P
	a A
	n [3]int
	r *P
	s []P
	w [3]int64
	c [3]uint8
}

// A Stack's items have room to grow, so that its copies share them.
type Stack struct {
	items []uint64
	n     int
}

func newStack() Stack { return Stack{items: make([]uint64, 3, 5)} }

func (s *Stack) Push(v uint64)      { s.items = append(s.items, v) }
func (s Stack) With(v uint64) Stack { s.items = append(s.items[1:], v); return s }

func (p *P) Stir() uint64 {
	p.y ^= p.y << 13
	p.x += int64(p.y)
	p.y ^= p.y >> 7
	return p.y + uint64(p.x)
}

type I interface{ Moved(int64) P }

func (p P) Moved(by int64) P { p.x += by; return p }
func (p *P) Bump(by uint64)  { p.y = p.y*31 + by }
func (p *P) Copy() P         { return *p }
func (a A) Turned() A        { a[0], a[1], a[2] = a[1], a[2], a[0]; return a }

func (a *A) All(yield func(int, P) bool) {
	for i := range a {
		if !yield(i, a[i]) {
			return
		}
	}
}

func (q Q) String() string { return fmt.Sprint(q.P, q.a, q.n, *q.r, q.s, q.w, q.c) }

func same[T any](v T) T { return v }

func swap[T any](a, b *T) { *a, *b = *b, *a }

func relayed[T any](v T) T {
	c := make(chan T)
	go func() { c <- v }()
	return <-c
}

func buffered[T any](v T) T {
	c := make(chan T, 1)
	c <- v
	return <-c
}

// Deep enough to leave the JavaScript stack.
func deep[T any](n int, f func() T) T {
	if n == 0 {
		return f()
	}
	return deep(n-1, f)
}

func either[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func stirred[T ~int | ~int64 | ~uint64 | ~uint32 | ~int32 | ~uint8 | ~int8 | ~uint](h, v T) T {
	h ^= v
	h *= 127
	return h + h>>7
}

func count(n int) func(func(int) bool) {
	return func(yield func(int) bool) {
		defer fmt.Println("counted")
		for i := 0; i < n && yield(i); i++ {
		}
	}
}

func show(values ...any) {
	for i, value := range values {
		if p, ok := value.(*P); ok {
			values[i] = *p
		}
	}
	fmt.Println(values...)
}

func pause() { relayed(0) }
