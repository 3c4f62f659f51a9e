package p

type Cloner interface{ Clone() self }
type ClonerOf[T any] interface{ Clone() T }
type Foo struct{}

func (f Foo) Clone() Foo { return f }

func ByParameter[T any](c ClonerOf[T]) T            { return c.Clone() }
func ByConstraint[C ClonerOf[T], T any](c C) T      { return c.Clone() }
func ByElement[T any](c []interface{ Clone() T }) T { return c[0].Clone() }
func Same[T any](t T) T                             { return t }

// A type argument is never the self of another interface.
func _[X Cloner](c Cloner, x X, list []interface{ Clone() self }) {
	_ = ByParameter(c)  // ERROR "does not match ClonerOf[T]"
	_ = ByParameter(x)  // ERROR "does not match ClonerOf[T]"
	_ = ByConstraint(c) // ERROR "does not satisfy ClonerOf[T]"
	_ = ByElement(list) // ERROR "does not match"

	foo := ByParameter(Foo{}) // HINT foo: Foo
	same := Same(list)        // HINT same: []interface{Clone() self}
	_, _ = foo, same
}

// The constraint of a generic method may say self beside the receiver's type parameter.
type Feed[E any] []E

func (f Feed[E]) Into[S interface{ Add(E) self }](sink S) S { return sink.Add(f[0]) }

type Total int

func (t Total) Add(n int) Total { return t + Total(n) }

var filled = Feed[int]{1}.Into(Total(0)) // HINT filled: Total
var _ = Feed[string]{}.Into(Total(0))    // ERROR "Total" "wrong type for method Add"
