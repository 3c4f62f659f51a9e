// Since Go 1.27 a method may have type parameters, as Map has. Where keeps the
// receiver's type, and an interface can ask for that with self.
// Try: add Map to Filter. An interface cannot ask for a generic method.
package main

import (
	"fmt"
	"strings"
)

type Filter[E any] interface {
	Where(keep func(E) bool) self
}

type List[E any] []E

func (l List[E]) Where(keep func(E) bool) List[E] {
	var kept List[E]
	for _, item := range l {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func (l List[E]) Map[F any](change func(E) F) List[F] {
	var changed List[F]
	for _, item := range l {
		changed = append(changed, change(item))
	}
	return changed
}

// Odd gives back the type that it is given, with all of its methods.
func Odd[T Filter[int]](numbers T) T {
	return numbers.Where(func(n int) bool { return n%2 == 1 })
}

func main() {
	odd := Odd(List[int]{1, 2, 3, 4, 5})
	bars := odd.Map(func(n int) string { return strings.Repeat("#", n) })
	fmt.Println(odd, bars)
}
