-- go.mod --
module old

go 1.8
-- old.go --
package old

import "unsafe"

type Alias = int                    // ERROR "type alias requires go1.9 or later"
type List[T interface{}] []T        // ERROR "type parameter requires go1.18 or later"
type Number interface{ int | uint } // ERROR "embedding interface element int | uint requires go1.18"
type Reader interface{ Read() }
type Twice interface {
	Read()
	Reader // ERROR "duplicate method Read"
}

func same[T interface{}](x T) T { return x } // ERROR "type parameter requires go1.18"

func _(s []int, n int, u uint) {
	_, _ = 0x1F+017, u<<u
	_ = 0b1                // ERROR "binary literal requires go1.13 or later"
	_ = 0o7                // ERROR "0o/0O-style octal literal requires go1.13"
	_ = 1_000              // ERROR "underscore in numeric literal requires go1.13"
	_ = 0x1p-2             // ERROR "hexadecimal floating-point literal requires go1.13"
	_ = u << n             // ERROR "signed shift count n (variable of type int) requires go1.13"
	_ = (*[1]int)(s)       // ERROR "conversion of slice to array pointer requires go1.17"
	_ = unsafe.Add(nil, 1) // ERROR "unsafe.Add requires go1.17"
	var _ any              // ERROR "predeclared any requires go1.18"
	var _ List[int]        // ERROR "type instantiation requires go1.18"
	_ = same[int]          // ERROR "function instantiation requires go1.18"
	same(1)                // ERROR "implicit function instantiation requires go1.18"
}
