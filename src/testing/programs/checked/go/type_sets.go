package p

type Number interface{ ~int | ~float64 }
type Text interface{ ~string | ~[]byte }
type Age int

type (
	_                     interface{ ~Age }        // ERROR "invalid use of ~ (underlying type of Age is int)"
	_                     interface{ ~int | Age }  // ERROR "overlapping terms"
	_                     interface{ int | error } // ERROR "contains methods"
	_                     []Number                 // ERROR "cannot use type Number outside a type constraint"
	Keyed[K any]          map[K]int                // ERROR "missing comparable constraint"
	Bare[T any]           T                        // ERROR "cannot use a type parameter as RHS"
	Ordered[T Ordered[T]] interface{ Less(T) bool }
)

func Exact[T int | string]() {}
func Compare[T comparable]() {}

func operate[N Number, S Text, C chan int | <-chan int, L [2]any](n N, s S, c C, l L) {
	half := n / 2 // HINT half: N
	first := s[0] // HINT first: byte
	rest := s[1:] // HINT rest: S
	got := <-c    // HINT got: int
	_, _, _, _ = half, first, rest, got
	_ = n % 2     // ERROR "operator % not defined"
	_ = N(1.5)    // ERROR "cannot convert 1.5"
	s[0] = 1      // ERROR "cannot assign to s[0]"
	c <- 1        // ERROR "receive-only channel"
	_ = s == s    // ERROR "incomparable types in type set"
	for range s { // ERROR "different underlying types"
	}
	Exact[Age]() // ERROR "possibly missing ~ for int"
	Compare[[2]any]()
	Compare[L]() // ERROR "L does not satisfy comparable"
}
