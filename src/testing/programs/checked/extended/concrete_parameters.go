package p

type Cloner interface{ Clone() self }
type ClonerOf[T any] interface{ Clone() T }
type Equaler interface{ Equal(self) bool }
type EqualerOf[T any] interface{ Equal(T) bool }

func withSelf[T Cloner](T)         {}
func bounded[T ClonerOf[T]](T)     {}
func first[T any](c ClonerOf[T]) T { return c.Clone() }
func equal[T EqualerOf[T]](a, b T) {}

type Set[T EqualerOf[T]] []T

// Inside its interface, self is such a type parameter too.
type Member interface {
	Equal(self) bool
	Alone() Set[self]
}

func terms[T interface {
	~int | ~string
	Cloner
}](t T, some Cloner) {
	bounded(t)
	withSelf(t)
	var _ ClonerOf[T] = t
	clone := first(t) // HINT clone: T
	_, _ = clone, some.(T)
	var _ ClonerOf[Cloner] = t // ERROR "have Clone() T" "want Clone() Cloner"
}

// The method that makes it a constraint only counts, whatever else does.
func method[T interface {
	comparable
	Equaler
	Cloner
}](t T) {
	bounded(t)
	equal(t, t)
}

func pointer[E any, P interface {
	*E
	Clone() P
}](p P) {
	withSelf(p)
}

func other[U any, T interface {
	~int
	Clone() U
}](t T) {
	withSelf[T](t) // ERROR "have Clone() U" "want Clone() T"
}

// A union with any in it has no terms.
func open[T interface {
	~int | any
	Cloner
}](t T) {
	bounded[T](t) // ERROR "have Clone() self" "want Clone() T"
}
