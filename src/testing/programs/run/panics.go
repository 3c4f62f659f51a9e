// defer, panic and recover, and the texts of run-time errors.
package main

import (
	"errors"
	"fmt"
	"runtime"
)

type T struct{ n int }

func (t T) Value() int { return t.n }
func (T) Recover()     { fmt.Println("method:", recover()) }

func try(f func()) {
	defer func() {
		r := recover()
		_, isRuntime := r.(runtime.Error)
		fmt.Println(isRuntime, r)
	}()
	f()
}

var nilT any = (*T)(nil)

func helper() any { return recover() }

func replaced() (err error) {
	defer func() { err = fmt.Errorf("%v, then %v", helper(), recover()) }()
	defer panic("second")
	panic("first")
}

func main() {
	var (
		p          *T
		f          func()
		m          map[string]int
		e          error
		x          any = "text"
		s              = make([]int, 2, 3)
		zero, five     = 0, 5
	)
	try(func() { p.n++ })
	try(func() { _ = *p })
	try(func() { _ = &p.n })
	try(f)
	try(func() { _ = e.Error })
	try(func() { nilT.(interface{ Value() int }).Value() })
	try(func() { m["a"] = 1 })
	try(func() { _ = five / zero })
	try(func() { _ = uint8(five) % uint8(zero) })
	try(func() { _ = five << (zero - 1) })
	try(func() { s[five] = 1 })
	try(func() { _ = s[zero-1] })
	try(func() { _ = s[five<<60] })
	try(func() { _ = s[:five] })
	try(func() { _ = s[five:] })
	try(func() { _ = s[1:zero:2] })
	try(func() { _ = "abc"[zero-1:] })
	try(func() { _ = "abc"[:five] })
	try(func() { _ = [3]int(s) })
	try(func() { s = make([]int, zero-1) })
	try(func() { s = make([]int, five, zero) })
	try(func() { _ = x.(int) })
	try(func() { _ = x.(error) })
	try(func() { _ = e.(fmt.Stringer) })
	try(func() { _ = any(s) == any(s) })
	try(func() { _ = map[any]int{s: 1} })
	try(func() { var c chan int; close(c) })
	try(func() { c := make(chan int); close(c); c <- 1 })
	try(func() { panic(nil) })
	try(func() { panic(errors.New("own")) })
	fmt.Println(replaced())

	func() {
		var r interface{ Recover() } = &T{}
		defer r.Recover()
		panic("through a wrapper")
	}()
	for i := range 3 {
		defer fmt.Println("deferred", i)
	}
}
