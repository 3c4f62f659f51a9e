// Recursion far deeper than JavaScript's stack, by every kind of call.
package main

import (
	"fmt"
	"iter"
	"reflect"
)

const depth = 20000

func direct(n int) int {
	if n == 0 {
		return 0
	}
	return direct(n-1) + 1
}

func even(n int) bool { return n == 0 || odd(n-1) }
func odd(n int) bool  { return n != 0 && even(n-1) }

type sized interface{ size() int }
type leaf struct{}
type node struct{ sized }

func (leaf) size() int   { return 0 }
func (n node) size() int { return n.sized.size() + 1 }

func blocking(n int, c chan int) int {
	if n == 0 {
		return <-c + direct(depth)
	}
	return blocking(n-1, c) + 1
}

func unwinding(n int, count *int) {
	defer func() { *count++ }()
	if n == 0 {
		panic("bottom")
	}
	unwinding(n-1, count)
}

func deferring(n int, count *int) {
	if *count++; n > 0 {
		defer deferring(n-1, count)
	}
}

func nested(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		if n == 0 {
			yield(0)
			return
		}
		for x := range nested(n - 1) {
			yield(x + 1)
		}
	}
}

type chain struct{ Next *chain }

func main() {
	var closure func(int) int
	closure = func(n int) int {
		if n == 0 {
			return 0
		}
		return closure(n-1) + 1
	}
	var tree sized = leaf{}
	var a, b *chain
	for range depth {
		tree, a, b = &node{tree}, &chain{a}, &chain{b}
	}
	c := make(chan int)
	go func() { c <- 0 }()
	fmt.Println(direct(depth), even(depth), closure(depth), tree.size(), blocking(depth, c), reflect.DeepEqual(a, b))
	for x := range nested(depth) {
		fmt.Println(x)
	}
	count := 0
	deferring(depth, &count)
	defer func() { fmt.Println(recover(), count) }()
	unwinding(depth, &count)
}
