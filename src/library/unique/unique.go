// Package unique interns values. They are kept until the program ends.
package unique

type Handle[T comparable] struct{ value *T }

// The box tells a T that is an interface from the value in it.
type box[T comparable] struct{ value T }

var interned = map[any]any{}

func Make[T comparable](value T) Handle[T] {
	handle, known := interned[box[T]{value}].(Handle[T])
	if !known {
		handle = Handle[T]{&value}
		interned[box[T]{value}] = handle
	}
	return handle
}

func (h Handle[T]) Value() T { return *h.value }
