//go:build go1.21

package main

import (
	"fmt"
	"testing"
)

func main() {
	s := "a"
	fmt.Printf(s)
	fmt.Printf("%q", len(s))
	for i, v := range []int{} {
		go func() { println(i, v, v) }() // WARNING loop variable i captured by func literal // WARNING loop variable v captured by func literal // WARNING loop variable v captured by func literal
	}
	for i := 0; i < 1; i++ {
		defer func() { println(i) }() // WARNING loop variable i captured by func literal
	}
	for i := 0; i < 1; i++ {
		go func() { println(i) }()
		println()
	}
	var j int
	for j = range []int{} {
		if j > 0 {
			go func(k int) { println(j, k) }(j) // WARNING loop variable j captured by func literal
		}
	}
	for ; j < 1; j += 2 {
		switch {
		default:
			go func() { println(j) }() // WARNING loop variable j captured by func literal
		}
	}
}

func parallel(t *testing.T) {
	for _, v := range []int{} {
		t.Run("", func(t *testing.T) {
			println(v)
			t.Parallel()
			println(v) // WARNING loop variable v captured by func literal
		})
		println()
	}
}
