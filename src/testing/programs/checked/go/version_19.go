-- go.mod --
module old

go 1.19
-- old.go --
package old

import "unsafe"

type Slice[T any] = []T // ERROR "generic type alias requires go1.23 or later"
type Inner struct{ Deep int }
type Outer struct{ Inner }

func (Inner) Get() int        { return 0 }
func (Inner) With[T any](x T) {} // ERROR "generic method requires go1.27 or later"

func same[T any](x T) T                { return x }
func first[S ~[]E, E any](s S) E       { return s[0] }
func equal[T comparable](a, b T)       {}
func take[T any](interface{ Get() T }) {}
func apply[A, B any](func(A) B)        {}
func step(func(int) int)               {}

func _(s []int, f func(func() bool)) {
	apply(first[[]int])
	step(same)                 // ERROR "implicitly instantiated function as argument requires go1.21"
	var _ func(int) int = same // ERROR "implicitly instantiated function in assignment requires go1.21"
	take(Inner{})              // ERROR "does not match interface{Get() T} (cannot infer T)"
	equal[any](1, 2)           // ERROR "any to satisfy comparable requires go1.20"
	_ = [1]int(s)              // ERROR "conversion of slice to array requires go1.20"
	_ = unsafe.SliceData(s)    // ERROR "unsafe.SliceData requires go1.20"
	clear(s)                   // ERROR "clear requires go1.21"
	_ = min(1, 2)              // ERROR "built-in min requires go1.21"
	_ = new(1)                 // ERROR "new(1) requires go1.26"
	_ = Outer{Deep: 1}         // ERROR "promoted field Inner.Deep in struct literal of type Outer requires go1.27"
	for range 10 {             // ERROR "cannot range over 10 (untyped int constant): requires go1.22"
	}
	for range f { // ERROR "requires go1.23"
	}
}
-- newer.go --
//go:build go1.22

package old

func _(s []int, f func(func() bool)) {
	for range min(1, 2) {
	}
	for range f { // ERROR "requires go1.23"
	}
}
