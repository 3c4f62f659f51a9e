package main

type T struct {
	x int
	p *T
}

func (T) String() string { return "" }
func (T) Method()        {}
func f() int             { return 0 }
func assign(x, y int, t *T, s []int, m map[int]int, ch chan int, a [2]int, mt map[int]*T) {
	x = x // WARNING self-assignment of x
	x, y = x, y // WARNING self-assignment of x, y
	x, y = x, 1 // WARNING self-assignment of x
	x, y = y, x
	t.x = t.x // WARNING self-assignment of t.x
	t.p.x = t.p.x // WARNING self-assignment of t.p.x
	*t = *t // WARNING self-assignment of *t
	s[x] = s[x] // WARNING self-assignment of s[x]
	s[x+1] = s[x+1] // WARNING self-assignment of s[x+1]
	s[f()] = s[f()]
	s[len(s)-1] = s[len(s)-1] // WARNING self-assignment of s[len(s)-1]
	s[int(x)] = s[int(x)] // WARNING self-assignment of s[int(x)]
	s[<-ch] = s[<-ch]
	m[0] = m[0]
	mt[0].x = mt[0].x // WARNING self-assignment of mt[0].x
	a[0] = a[0] // WARNING self-assignment of a[0]
	x = (x)
	(x) = (x) // WARNING self-assignment of (x)
	x += x
	{
		x := x
		_ = x
	}
}

func main() {}
