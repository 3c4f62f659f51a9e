package p

import (
	"io"
	"strings"
)

type Point struct{ X, Y int }
type Flag bool
type Inner struct{ deep int }
type Outer struct {
	*Inner
	Point
}

func (p *Point) Move(dx int) {}
func (p Point) Size() int    { return 0 }
func two() (int, error)      { return 0, nil }
func sum(xs ...int) int      { return 0 }

func literals() {
	grid := [...][]*Point{2: {{1, 2}, nil}, {}} // HINT grid: [4][]*Point
	_ = grid[4]                                 // ERROR "index 4 out of bounds [0:4]"
	_ = Point{1}                                // ERROR "too few values"
	_ = Point{X: 1, X: 2}                       // ERROR "duplicate field name X"
	_ = Point{x: 1}                             // ERROR "unknown field x" "but does have X"
	_ = map[any]int{1: 1, int8(1): 2, 1.0: 3}
	_ = map[string]int{"a": 1, "a": 2} // ERROR "duplicate key"
	_ = []int{1: 1, 0: 2, 3}           // ERROR "duplicate index 1"
}

func selectors(o Outer, byName map[string]Point, r *io.Reader, b strings.Builder) {
	o.deep++
	o.Move(1)
	size := Point.Size    // HINT size: func(Point) int
	move := (*Outer).Move // HINT move: func(p *Outer, dx int)
	_, _ = size, move
	_ = Point.Move          // ERROR "needs pointer receiver (*Point).Move"
	byName["a"].Move(1)     // ERROR "cannot call pointer method Move on Point"
	byName["a"].X = 1       // ERROR "cannot assign to struct field"
	r.Read(nil)             // ERROR "pointer to interface, not interface"
	_ = b.buf               // ERROR "cannot refer to unexported field buf"
	_ = b.len()             // ERROR "but does have method Len"
	_ = strings.toUpper("") // ERROR "undefined: strings.toUpper (but have ToUpper)"
}

func operators(p Point, r io.Reader, e any, f func(), s []int, m map[int]int) {
	var flag Flag = p == p && e == 1
	_, flag = m[0]
	_ = flag
	_ = f == f    // ERROR "func can only be compared to nil"
	_ = r == 1    // ERROR "mismatched types io.Reader and untyped int"
	_ = p < p     // ERROR "operator < not defined on struct"
	_ = p.X + "a" // ERROR "mismatched types int and untyped string"
	_ = &m[0]     // ERROR "cannot take address"
	_ = s[2:1]    // ERROR "invalid slice indices: 1 < 2"
	_ = [2]int(s)
	_ = string(s)   // ERROR "cannot convert s"
	_ = r.(Point)   // ERROR "impossible type assertion" "missing method Read"
	var _ Point = e // ERROR "need type assertion"
}

func calls(bytes []byte) {
	made := new(sum()) // HINT made: *int
	_ = append(bytes, "text"...)
	sum(*made, 2)
	sum(two())           // ERROR "cannot use two() (value of interface type error) as int value"
	_ = sum(two(), 1)    // ERROR "multiple-value two()"
	two(1)               // ERROR "too many arguments in call to two" "have (number)" "want ()"
	n := two()           // ERROR "assignment mismatch: 1 variable but two returns 2 values"
	len(bytes)           // ERROR "is not used"
	_ = make([]int)      // ERROR "expects 2 or 3 arguments"
	copy(bytes, []int{}) // ERROR "different element types byte and int"
}

// The words that mark a follow-on error mean nothing inside a string.
var _ int = "an invalid type" // ERROR "cannot use"
