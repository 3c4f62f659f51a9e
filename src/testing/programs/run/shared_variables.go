//go:build go1.21

package main

import "fmt"

func main() {
	var later []func() any
	for i := 0; i < 2; i++ {
		later = append(later, func() any { return i })
	}
	for i, v := range []string{"a", "b"} {
		later = append(later, func() any { return fmt.Sprint(i, v) })
	}
	for _, p := range [2]struct{ x int }{{1}, {2}} {
		later = append(later, func() any { return p })
	}
	for _, r := range "xy" {
		p := &r
		later = append(later, func() any { return *p })
	}
	c := make(chan int, 2)
	c <- 1
	c <- 2
	close(c)
	for v := range c {
		kept := v
		later = append(later, func() any { return [2]int{v, kept} })
	}
	var keys []*int
	for k := range map[int]bool{1: true, 2: true} {
		keys = append(keys, &k)
	}
	for round := 0; round < 2; round++ {
		for _, v := range []int{round} {
			later = append(later, func() any { return v })
		}
	}
	for _, f := range later {
		fmt.Print(f(), " ")
	}
	fmt.Println(keys[0] == keys[1])
}
