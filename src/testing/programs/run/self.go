// self by every route. Go cannot run this, so its .out file follows from the rules of self.
package main

import (
	"fmt"
	"reflect"
	"time"
)

type Cloner interface{ Clone() self }

type Stepper interface {
	Cloner
	Step(by int) (next self, ok bool, previous self)
}

type ClonerOf[T any] interface{ Clone() T }

type Counter struct{ n int }

func (c Counter) Clone() Counter                       { return c }
func (c Counter) Step(by int) (Counter, bool, Counter) { return Counter{c.n + by}, true, c }

type Waiting chan int

func (w Waiting) Clone() Waiting { <-w; return w }

type Holder struct{ Cloner }

func Again[T Cloner](x T) (T, T) {
	bound, unbound := x.Clone, T.Clone
	return bound(), unbound(x)
}

func kind(x any) string {
	switch x.(type) {
	case Stepper:
		return "Stepper"
	case Cloner:
		return "Cloner"
	case ClonerOf[Cloner]:
		return "ClonerOf[Cloner]"
	}
	return "none"
}

func main() {
	var s Stepper = Counter{1}
	next, ok, previous := s.Step(2)
	fmt.Printf("%#v %v %#v\n", next.Clone(), ok, previous)

	step := s.Step
	s = nil
	next, _, _ = step(5)
	next, _, _ = Stepper.Step(next, 1)
	fmt.Println(next)

	fmt.Println(Again(Counter{2}))
	fmt.Println(Again[Stepper](next))

	holder := Holder{Counter{3}}
	fmt.Printf("%#v\n", any(holder).(ClonerOf[Cloner]).Clone())
	fmt.Println(kind(Counter{}), kind(&Counter{}), kind(Waiting(nil)), kind(holder))

	w := make(Waiting)
	go close(w)
	fmt.Printf("%T\n", Cloner(w).Clone())

	fmt.Println(any(time.Unix(0, 0)).(interface{ UTC() self }).UTC())

	cloner := reflect.TypeFor[Cloner]()
	for _, t := range []reflect.Type{reflect.TypeOf(Counter{}), reflect.TypeOf(holder), reflect.TypeFor[Stepper](), reflect.TypeFor[ClonerOf[Cloner]]()} {
		fmt.Print(t.Implements(cloner), " ")
	}
	fmt.Println(cloner.Method(0).Type)

	clone := reflect.ValueOf(&holder.Cloner).Elem().Method(0)
	result := clone.Call(nil)[0]
	fmt.Println(clone.Type(), result.Kind(), result.Elem().Type())
}
