package main

import (
	"fmt"
	"reflect"
	"runtime"
)

type Box[T any] struct{ v T }

func (b Box[T]) With[U any](u U) string {
	type local struct{}
	return fmt.Sprintf("%T %v %v %T", b, b.v, u, local{})
}

func (b *Box[T]) Set[U ~int](u U, f func(U) T) { b.v = f(u) }
func (b Box[T]) Plain()                        {}
func (b Box[T]) Name[U, V any](V) string {
	pc, _, _, _ := runtime.Caller(0)
	return runtime.FuncForPC(pc).Name()
}

type Counter struct{ n int }

func (c *Counter) Send[T any](to chan<- T, x T) { c.n++; to <- x }
func (c Counter) Show[T any](x ...T)            { fmt.Println(c.n, x) }
func (c Counter) Depth[T any](n int, x T) T {
	if n == 0 {
		return x
	}
	return c.Depth(n-1, x)
}

type Named struct{}

func (Named) String() string { return "named" }

// Hider's generic method hides the one of Named from a selector, but not from an assertion.
type Hider struct{ Named }

func (Hider) String[T any]() string { return "generic" }

type Outer struct {
	*Counter
	Box[string]
}

func inside[T any](b Box[T]) func(T) string { return b.With }

type Point struct{ X, Y int }
type Circle struct {
	Point
	R int
}
type Wheel struct {
	Circle
	Box[[2]int]
}

func next(n *int) int { *n++; return *n }

func wheel[W ~struct{ Circle }]() W { return W{Y: 9} }

func same[T any](x T) T { return x }

func main() {
	b := Box[int]{1}
	bound := b.With[string]
	var inferred func(bool) string = b.With
	b.Set(2, func(n int) int { return n * 2 })
	fmt.Println(bound("s"), inferred(true), b.With(1.5), (b.With[byte])(7), inside(b)(8))
	fmt.Println(Box[int].With[rune](b, 'r'), (*Box[int]).With[uint](&b, 3), b.Name[int]("v"))

	o := Outer{&Counter{}, Box[string]{"o"}}
	c := make(chan string)
	go o.Send(c, "sent")
	fmt.Println(<-c, Outer.With[int](o, 1), Outer.With[bool](o, false), o.Depth(5000, "deep"))
	defer o.Show(1, 2)
	defer o.Show[string]()
	o.n = 5

	_, isStringer := any(Hider{}).(fmt.Stringer)
	t := reflect.TypeOf(&b)
	_, found := t.MethodByName("With")
	fmt.Println(isStringer, Hider{}, Hider{}.String[int](), t.NumMethod(), t.Method(0).Name, found)

	n := 0
	pair := [2]int{1, 2}
	w := &Wheel{Y: next(&n), R: next(&n), X: next(&n), v: pair}
	pair[0] = 0
	fmt.Printf("%+v %v %v\n", *w, []*Circle{{X: 1}}[0], wheel[struct{ Circle }]())

	steps := map[string][]func(int) int{"same": {same}}
	fmt.Println(steps["same"][0](1), [1]func(int) string{b.With[int]}[0](2), (func(string) string)(same)("x"))
}
