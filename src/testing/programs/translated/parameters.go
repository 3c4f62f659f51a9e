// Assertions to type parameters, and types that only generic code makes.
package main

import "fmt"

type Cloner interface{ Clone() self }
type Ptr[T any] interface {
	*T
	Clone() self
}
type P struct{ n int }

func (p *P) Clone() *P { return &P{p.n + 1} }

type V int

func (v V) Clone() V { return v + 1 }

var _ Cloner = (*P)(nil)

func Fresh[T any, PT Ptr[T]]() T       { return *PT(new(T)).Clone() }
func Box[T any](x T) any               { return &x }
func Cast[T any](x any) (t T, ok bool) { t, ok = x.(T); return }
func Via[U any](x any) bool            { _, ok := Cast[U](x); return ok }

type Reg[T any] struct{}

func (Reg[K]) Has(x any) bool {
	switch x.(type) {
	case K, int:
		return true
	}
	return false
}
func Local[T any](v T, x any) bool {
	type src interface {
		Get() T
		Clone() self
	}
	s, ok := x.(src)
	if ok {
		fmt.Println(s.Clone().Get())
	}
	return ok
}
func (v V) Get() int { return int(v) }

type Only[T any] struct{}

func (Only[T]) Clone() Only[int] { return Only[int]{} }

func main() {
	fmt.Println(Fresh[P]())
	for _, x := range []any{V(1), Box(V(1)), Box(P{}), Only[int]{}, Only[string]{}} {
		_, ok := x.(Cloner)
		fmt.Println(ok, Via[Cloner](x), Reg[Cloner]{}.Has(x), Local(1, x), Local("", x), Via[interface{ Clone() self }](x))
	}
	var c Cloner
	defer func() { fmt.Println(recover()) }()
	f := c.Clone
	fmt.Println("not reached", f)
}
