package p

type Box[E any] struct{}

func (b Box[E]) Nest[T any](t T) { // ERROR "instantiation cycle"
	b.Nest(&t)
}
