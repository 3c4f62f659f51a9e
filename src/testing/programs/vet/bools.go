package main

type T struct {
	x int
	p *T
}

func (T) String() string { return "" }
func (T) Method()        {}
func f() int             { return 0 }
func bools(x, y int, a, b bool, s string, ch chan bool, p *T) {
	_ = a || a // WARNING redundant or: a || a
	_ = a && b && a // WARNING redundant and: a && a
	_ = a || (b || a) // WARNING redundant or: a || a
	_ = a || a || a // WARNING redundant or: a || a // WARNING redundant or: a || a
	_ = x == 1 || x == 1 // WARNING redundant or: x == 1 || x == 1
	_ = x != 1 || x != 2 // WARNING suspect or: x != 1 || x != 2
	_ = x == 1 && x == 2 // WARNING suspect and: x == 1 && x == 2
	_ = 1 == x && x == 2 // WARNING suspect and: 1 == x && x == 2
	_ = x == 1 && y == 2 && x == 3 // WARNING suspect and: x == 1 && x == 3
	_ = x == 1 && x == 2 && x == 3 // WARNING suspect and: x == 1 && x == 3 // WARNING suspect and: x == 2 && x == 3
	_ = x == 1 && x == y
	_ = x != 1 && x != 2
	_ = x != 1 || x != 1 // WARNING redundant or: x != 1 || x != 1
	_ = x != 1 || x != 01 // WARNING suspect or: x != 1 || x != 01
	_ = s != "a" || s != "b" // WARNING suspect or: s != "a" || s != "b"
	_ = p == nil && p == nil // WARNING redundant and: p == nil && p == nil
	_ = f() == 1 || f() == 1
	_ = a || f() == 1 || a
	_ = f() == 1 || a || a // WARNING redundant or: a || a
	_ = <-ch || <-ch
	_ = len(s) == 1 && len(s) == 2 // WARNING suspect and: len(s) == 1 && len(s) == 2
	_ = int64(x) == 1 && int64(x) == 2 // WARNING suspect and: int64(x) == 1 && int64(x) == 2
	_ = (a && b) || (a && b) // WARNING redundant or: a && b || a && b
	_ = (a) || a // WARNING redundant or: a || a
	_ = !a || !a // WARNING redundant or: !a || !a
	_ = x+y*2 > 0 || x+y*2 > 0 // WARNING redundant or: x+y*2 > 0 || x+y*2 > 0
	_ = true || true // WARNING redundant or: true || true
	_ = a || b && a
}

func main() {}
