// Jumps, switches, loops over functions, and the order of initialization.
package main

import (
	"fmt"
	"iter"
)

var (
	a, b = pair()
	c    = note("c", d+1)
	d    = note("d", 1)
)

func pair() (int, int) { return note("pair", c), 0 }

func note(name string, value int) int {
	fmt.Print(name, " ")
	return value
}

func init() { fmt.Println("init", a, b) }

func count(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		defer fmt.Print("| ")
		for i := 0; i < n && yield(i); i++ {
		}
	}
}

func search() (result int) {
outer:
	for i := range count(5) {
		defer func() { result += 100 }()
		for j := range count(5) {
			switch {
			case i == 0:
				continue outer
			case j == 1 && i == 1:
				goto next
			case i+j == 4:
				return i*10 + j
			}
		}
	next:
		fmt.Print("next ")
	}
	return -1
}

func gotos() (closures []func() int) {
	i := 0
	goto test
again:
	{
		square := i * i
		closures = append(closures, func() int { return square })
	}
	i++
test:
	if i < 3 {
		goto again
	}
	return
}

func main() {
	fmt.Println(search())
	for _, f := range gotos() {
		fmt.Print(f(), " ")
	}
	for i := range uint8(4) {
		switch x := int(i); x {
		case note("first", 0), note("second", 1):
			fmt.Print("small ")
			fallthrough
		default:
			fmt.Print("default ")
		case 2:
			if x > 0 && note("and", x) > 0 || note("never", 0) > 0 {
				break
			}
			fmt.Print("unreachable")
		}
	}
	fmt.Println()

	defer func() { fmt.Println(recover()) }()
	for range func(yield func() bool) { yield(); yield() } {
		break
	}
}
