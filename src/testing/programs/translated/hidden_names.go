// Names that the translation would write are taken or hidden.
package main

import "fmt"

type any = interface{}

type Cloner interface{ Clone() self }

type Shape interface {
	Cloner
	Area() int
}

type Square[T ~int] struct{ Side T }

func (x Square[T]) Clone() Square[T] { return Square[T]{x.Side + 1} }
func (s Square[_]) Area() int        { return int(s.Side * s.Side) }
func (Square[T]) CloneC() string     { return "not a bridge" }

var reflect, subject, is, onlyCloner = 1, 2, 3, 4

func Twice[T Cloner](x T) T {
	{
		T := x.Clone()
		return T.Clone()
	}
}

func main() {
	var s Shape = Square[int]{1}
	Shape := s.Clone()
	fmt.Println(Shape.Clone().Area(), Twice(Shape).Area(), Twice(Square[int]{}).CloneC())

outer:
	for _, x := range []any{Square[int]{2}, &Square[int]{3}, nil, 5, 6} {
	inner:
		switch n := reflect + subject; x := x.(type) {
		case nil, *Square[int]:
			fmt.Printf("%T\n", x)
			break inner
		case Cloner: // the only one that clones
			fmt.Println(n, x.Clone())
			continue outer
		default:
			break outer
		}
		fmt.Println(is + onlyCloner)
	}
}
