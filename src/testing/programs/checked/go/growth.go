package p

type Box[T any] struct{ item T }

func Steady[T any](x T) { Steady(x) }

func Grow[T any](x T) { // ERROR "instantiation cycle" "Box[T]"
	Grow(Box[T]{x})
}
