package main

import "os"

func afterReturn() int {
	return 1
	println() // WARNING unreachable code
	println()
	return 2
	println() // WARNING unreachable code
	return 3
}

func afterPanic() {
	panic(1)
	var x int // WARNING unreachable code
	_ = x
}

func afterExit() {
	os.Exit(1)
	println()
}

func loops(n int) {
	for range n {
		continue
		println() // WARNING unreachable code
	}
	for n > 0 {
		break
		n++ // WARNING unreachable code
	}
	for {
		if n > 0 {
			break
		}
	}
	for true {
	}
	for {
		switch {
		case n > 0:
			break
		}
	}
	println() // WARNING unreachable code
}

func labels(n int) {
outer:
	for {
		for {
			break outer
		}
		println() // WARNING unreachable code
	}
	goto end
	println() // WARNING unreachable code
end:
	println()
	return
again:
	println()
	goto again
}

func unusedByGoto() {
	return
loop: // WARNING unreachable code
	for {
		continue loop
	}
}

func branches(n int) int {
	if n > 0 {
		return 1
	} else if n < 0 {
		return 2
	} else {
		panic(3)
	}
	return 4 // WARNING unreachable code
}

func switches(n int, x any) {
	switch n {
	case 1:
		return
	}
	switch n {
	case 1:
		fallthrough
	default:
		return
	}
	println() // WARNING unreachable code
	switch x.(type) {
	case int:
		break
	default:
		return
	}
	println()
}

func selects(ch chan int) {
	select {
	case <-ch:
		return
	}
	println() // WARNING unreachable code
	select {}
	println() // WARNING unreachable code
}

func blocks() {
	{
		return
	}
	{ // WARNING unreachable code
		println()
	}
}

func empty() {
	return

}

func emptyBlock() {
	return
	{ // WARNING unreachable code
	}
}

func shadowed() {
	panic := func(int) {}
	panic(1)
	println()
}

func deadBreak() {
	for {
		return
		break // WARNING unreachable code
	}
	println()
}

func lastResort() int {
	for {
	}
	panic("unreachable") // WARNING unreachable code
}

func nested(n int) {
	return
	if n > 0 { // WARNING unreachable code
		println()
	}
	println()
}

func main() {
	_ = func() {
		(panic(1))
		println()
		return
		defer println() // WARNING unreachable code
	}
}
