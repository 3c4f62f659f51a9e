// Generic code with real types, and methods by every route.
package main

import "fmt"

type List[T any] struct {
	head *List[T]
	item T
}

func (l *List[T]) Push(item T) *List[T] { return &List[T]{l, item} }

type Pair[K comparable, V any] struct {
	Key   K
	Value V
}

type Name string

func (n Name) String() string { return "<" + string(n) + ">" }

type Wrapper struct {
	fmt.Stringer
	*List[int]
}

func local[T any]() any {
	type box struct{ item T }
	return box{}
}

func describe[T any](x any) string {
	var zero T
	switch x.(type) {
	case T:
		return fmt.Sprintf("is %T", zero)
	case []T, map[string]T:
		return fmt.Sprintf("holds %v", zero)
	}
	return "other"
}

func half[T ~int | ~float32 | ~complex128](x T) T { return x / 2 * T(3) }

func names[T fmt.Stringer](x T) (string, string) {
	bound := x.String
	return bound(), T.String(x)
}

func size[S ~string | ~[]byte](s S) int { return len(s[1:]) + int(s[0]) }

func main() {
	fmt.Printf("%T %T %T\n", (*List[Name]).Push, Pair[Name, []Pair[int, any]]{}, local[Name]())
	fmt.Println(local[int]() == local[int](), local[int]() == local[uint]())
	fmt.Println(describe[int](1), describe[[2]bool]([][2]bool{}), describe[error](1))
	fmt.Println(half(7), half(float32(0.7)), half(7i), size("ab"), size([]byte{1}))
	w := Wrapper{Name("n"), nil}
	fmt.Println(w.Push(1).Push(2).head.item, &w)
	fmt.Println(names(w))
	fmt.Println(names[fmt.Stringer](&w))
	fmt.Printf("%T\n", struct {
		Name `k:"v"`
		f    func(...int) (chan<- int, error)
	}{})
}
