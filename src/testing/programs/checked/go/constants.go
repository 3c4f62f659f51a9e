package p

import "unsafe"

const (
	KB = 1 << (10 * (iota + 1))
	MB
	huge  = 1 << 500
	third = 1.0 / 3
)

const (
	small uint8 = 254 + iota
	full
	over // ERROR "256" "overflows"
)

const lonely, pair = 1      // ERROR "missing init expr for pair"
const crowd = 1, 2          // ERROR "extra init expr 2"
const endless = huge * huge // ERROR "constant multiplication overflow"
const far = 1 << 1e9        // ERROR "invalid shift count"
const list []int = nil      // ERROR "invalid constant type []int"
const count float32 = 2

var (
	_ [MB / KB]int               = [1024]int{}
	_ [huge >> 498]int           = [4]int{}
	_ [third * 3]int             = [1]int{}
	_ [7 / 2]int                 = [3]int{}
	_ [7 / 2.0 * 2]int           = [7]int{}
	_ [^uint8(250)]int           = [5]int{}
	_ [len("né")]int             = [3]int{}
	_ [len(string(rune(-1)))]int = [3]int{}
	_ [1 << count]int            = [4]int{}
	_ [max(1, 2.0, '\x03')]int   = [3]int{}
	_ [imag(2i * 3)]int          = [6]int{}
	_ [unsafe.Sizeof(struct {
		a bool
		b int64
		c [0]int
	}{})]int = [24]int{}
)

var _ = iota                  // ERROR "cannot use iota outside constant declaration"
var _ int = 2.5               // ERROR "(truncated)"
var _ = int8(100) * 2         // ERROR "constant 200 of type int8) overflows int8"
var _ = uint(-1)              // ERROR "constant -1 overflows uint"
var _ float32 = 1e40          // ERROR "(overflows)"
var _ = KB % 0                // ERROR "division by zero"
var _ [len([1]int{one()})]int // ERROR "must be constant"

func one() int { return 1 }

func shifts(n uint, f float64) {
	a := 1 << n            // HINT a: int
	b := 'a' * 1.0         // HINT b: float64
	c := uint8(1)<<n + 1.0 // HINT c: uint8
	var _ int64 = 1.0 << n
	_ = make([]int, 1.0<<n)
	_ = f + 1<<n             // ERROR "shifted operand 1 (type float64) must be integer"
	var _ uint8 = 1<<n + 256 // ERROR "overflows"
	_ = a << -1              // ERROR "negative shift count"
	_ = a << f               // ERROR "shift count f"
	_, _ = b, c
}
