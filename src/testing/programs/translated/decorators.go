// Structs that embed an interface and override some of its methods.
package main

import "fmt"

type (
	Cloner interface{ Clone() self }
	Shape  interface {
		Cloner
		Scale(float64) self
		fmt.Stringer
	}
	Eq      interface{ Equal(self) bool }
	EqShape interface {
		Shape
		Eq
		comparable
	}
)

type Sq struct{ s float64 }

func (q Sq) Clone() Sq          { return q }
func (q Sq) Scale(f float64) Sq { return Sq{q.s * f} }
func (q Sq) String() string     { return fmt.Sprint("sq", q.s) }
func (q Sq) Equal(o Sq) bool    { return q == o }

type Named struct {
	Shape
	name string
}

func (n Named) Clone() Named { return Named{n.Shape.Clone(), n.name + "'"} }

type Deco struct{ Shape }

func (d Deco) Clone() Deco          { return Deco{d.Shape.Clone()} }
func (d Deco) Scale(f float64) Deco { return Deco{d.Shape.Scale(f * 2)} }

type G[T any] struct {
	Shape
	v T
}

func Same[T EqShape](a T) (bool, Shape) { return a.Equal(a.Clone().Scale(1)), a }
func Map[A, B any](xs []A, f func(A) B) (out []B) {
	for _, x := range xs {
		out = append(out, f(x))
	}
	return
}
func Apply[T Cloner](x T) func() T { return x.Clone }

func main() {
	fmt.Println(Same(Sq{2}))
	shapes := []Shape{Sq{1}, Deco{Sq{2}}, Deco{Deco{Sq{1}}}}
	fmt.Println(Map(shapes, Shape.Clone), Map([]Cloner{Named{Sq{1}, "n"}}, Cloner.Clone))
	for _, s := range shapes {
		fmt.Println(s.Scale(2).Clone().Scale(2), Apply(s)())
	}
	for _, x := range []any{Named{Sq{1}, "n"}, G[int]{Sq{1}, 1}, &Deco{}, Deco{}} {
		_, c := x.(Cloner)
		var s, isShape = x.(Shape)
		_, p := x.(interface{ Scale(float64) Shape })
		fmt.Printf("%T %v %v %v %v\n", x, c, isShape, s == nil, p)
	}
	if s := (Named{Sq{3}, ""}).Scale(2); s != nil {
		fmt.Println(s)
	}
	switch c := Cloner(Sq{1}).Clone().(type) {
	case Shape:
		fmt.Println("shape", c.Scale(4))
	}
	var f func(Shape, float64) Shape = Shape.Scale
	fmt.Println(f(Sq{1}, 9), G[string].Scale(G[string]{Shape: Sq{1}}, 5))
	ch := make(chan Cloner, 1)
	select {
	case ch <- shapes[0].Clone():
	default:
	}
	fmt.Println((<-ch).Clone())
}
