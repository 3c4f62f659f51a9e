package p

import (
	"cmp"
	"maps"
	"slices"
)

type Setter[T any] interface {
	*T
	Set(string)
}

type Level int

func (*Level) Set(string) {}
func (*Level) Get() bool  { return false }

type Source[T any] interface{ Next() T }
type Phantom[T any] interface{ Touch() }
type Match[T any] func(T) bool
type Set[T comparable] = map[T]struct{}

func Parse[T any, P Setter[T]]() T { panic(0) }
func Read[T any, P interface {
	*T
	Get() U
}, U any](P) U                               { panic(0) }
func Take[T any](Source[T]) T                { panic(0) }
func Touch[T any](Phantom[T])                {}
func Assert[T any](T, Match[T]) T            { panic(0) }
func Map[S ~[]E, E, R any](S, func(E) R) []R { return nil }
func Same[T any](a, b T) T                   { return a }
func Id[T any](x T) T                        { return x }

func Swap[A, B any](a A, b B) (B, A) {
	x, y := Swap(b, a) // HINT x: A; y: B
	return y, x
}

func use(ints []int, sorted Sorted, c chan int, phantom Phantom[int]) {
	level := Parse[Level]()                                          // HINT level: Level
	read := Read(&level)                                             // HINT read: bool
	taken := Take(Counter{})                                         // HINT taken: uint
	mapped := Map(sorted, Id)                                        // HINT mapped: []int
	defined := Same(ints, sorted)                                    // HINT defined: Sorted
	wider := Same(1, 2.5)                                            // HINT wider: float64
	directed := Assert(c, Match[<-chan int](nil))                    // HINT directed: <-chan int
	keys := slices.SortedFunc(maps.Keys(Set[string]{}), cmp.Compare) // HINT keys: []string
	var _ func(int) int = Id
	_, _, _, _, _, _, _ = read, taken, mapped, defined, wider, directed, keys

	Parse()                           // ERROR "cannot infer T"
	Parse[int]()                      // ERROR "*int does not satisfy Setter[int] (missing method Set)"
	Touch(phantom)                    // ERROR "cannot infer T"
	Same(1, "a")                      // ERROR "mismatched types untyped int and untyped string (cannot infer T)"
	Same(ints, level)                 // ERROR "type Level of level does not match inferred type []int for T"
	_ = Id                            // ERROR "cannot use generic function Id without instantiation"
	_ = append([]func(int) int{}, Id) // ERROR "without instantiation"
}

type Sorted []int
type Counter struct{}

func (Counter) Next() uint { return 0 }
