package main

import "fmt"

type Gauge struct{ n int }

func (g Gauge) Read() int { return g.n }

type Panel struct{ *Gauge }
type Rack struct{ Gauge }
type Reader interface{ Read() int }

func bound[T Reader](t T) func() int { return t.Read }

func deferred[T interface{ Show() }](t T, change func()) {
	defer t.Show()
	change()
}

func (g Gauge) Show() { fmt.Println("shown", g.n) }

func try(name string, f func()) {
	defer func() { fmt.Println(name, recover()) }()
	f()
}

func reassigned[T Reader](t, other T) int {
	f := t.Read
	t = other
	return f()
}

func late[T interface{ Add(int) int }](t T, f func() int) int { return t.Add(f()) }
func (g Gauge) Add(n int) int                                 { return g.n + n }

func main() {
	g := &Gauge{1}
	r := &Rack{Gauge{1}}
	p := &Panel{g}
	reads := []func() int{bound(g), bound(*g), bound(Panel{g}), bound(p), bound(r), bound(*r), bound[Reader](g), g.Read, p.Read}
	g.n, r.n, p.Gauge = 2, 3, &Gauge{4}
	for _, read := range reads {
		fmt.Print(read(), " ")
	}
	fmt.Println(reassigned(Gauge{1}, Gauge{2}), reassigned(&Gauge{1}, &Gauge{2}))
	deferred(g, func() { g.n = 5 })
	deferred(r, func() { r.n = 6 })
	fmt.Println(late(g, func() int { g.n = 10; return 1 }))
	try("nil pointer", func() { f := bound[*Gauge](nil); fmt.Println("bound"); f() })
	try("nil embedded", func() { f := bound(Panel{}); fmt.Println("bound"); f() })
	try("nil interface", func() { f := bound[Reader](nil); fmt.Println("bound"); f() })
	try("nil deferred", func() { deferred[*Gauge](nil, func() { fmt.Println("bound") }) })
	try("nil call", func() { late[*Gauge](nil, func() int { fmt.Println("argument"); return 0 }) })
}
