package main

import (
	"os"
)

type T struct {
	x int
	p *T
}

func (T) String() string { return "" }
func (T) Method()        {}
func f() int             { return 0 }
func G[X any]()          {}

func nilfuncs(t T) {
	_ = f == nil // WARNING comparison of function f == nil is always false
	_ = nil != f // WARNING comparison of function f != nil is always true
	_ = t.Method == nil // WARNING comparison of function Method == nil is always false
	_ = os.Exit == nil // WARNING comparison of function Exit == nil is always false
	_ = G[int] == nil // WARNING comparison of function G == nil is always false
	_ = (f) == nil // WARNING comparison of function f == nil is always false
}

func main() {}
