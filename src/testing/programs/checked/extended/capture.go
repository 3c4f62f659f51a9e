package p

// The argument of the inner Source is the outer self, which the inner one's own must not capture.
type Source[T any] interface {
	Get() T
	Next() self
}

type Walker interface{ Walk() Source[self] }

func walk[W Walker](w W) {
	got := w.Walk().Get()   // HINT got: W
	next := w.Walk().Next() // HINT next: Source[W]
	_, _ = got, next
}

type Equaler interface{ Equal(self) bool }

var _ = Equaler.Equal // ERROR "cannot use type Equaler outside a type constraint"
var _ = Equaler(nil)  // ERROR "cannot use type Equaler outside a type constraint"

func assert(e any) {
	_ = e.(Equaler) // ERROR "cannot use type Equaler outside a type constraint"
}

func equal[T Equaler](a T) {
	method := T.Equal // HINT method: func(T, T) bool
	_ = method(a, a)
}
