// Inference through a method that is declared after the call.
package p

var early = Take(Counter{})

type Source[T any] interface{ Next() T }

func Take[T any](source Source[T]) T { return source.Next() }

type Counter struct{}

func (Counter) Next() int { return 0 }
