package p

import (
	"fmt"
	"iter"
	"os" // ERROR "imported and not used"
)

func unused(e any) {
	assigned := 1 // ERROR "declared and not used: assigned"
	assigned = 2
	captured := 1
	func() { _ = captured }()
	captured := 2          // ERROR "no new variables"
	switch v := e.(type) { // ERROR "v declared and not used"
	case int, nil:
	case int: // ERROR "duplicate case int"
	}
}

func ranges(pairs iter.Seq2[string, error], in <-chan int, out chan<- int) {
	for k, v := range pairs { // HINT k: string; v: error
		fmt.Println(k, v)
	}
	for i := range uint8(3) { // HINT i: uint8
		out <- int(i)
	}
	for _, r := range "text" { // HINT r: rune
		in <- int(r) // ERROR "cannot send to receive-only channel"
	}
	for range out { // ERROR "receive from send-only channel"
	}
	for range 1.5 { // ERROR "cannot range over 1.5"
	}
	var small int8
	for small = range 300 { // ERROR "overflows"
		_ = small
	}
}

func switches(n int, s string) {
	switch n {
	case 1, 2 - 1: // ERROR "duplicate case 2 - 1"
		fallthrough
	default:
		fallthrough // ERROR "cannot fallthrough final case"
	}
	switch s {
	case 1: // ERROR "cannot convert 1"
	}
	if n { // ERROR "non-boolean condition"
		continue // ERROR "continue not in for"
	}
}

func labels() {
	goto end // ERROR "jumps over variable declaration at line 58"
	x := 1
	_ = x
end:
	goto inside // ERROR "jumps into block"
	{
	inside:
	}
idle: // ERROR "label idle declared and not used"
	for {
		break end // ERROR "invalid break label end"
	}
}

func forever() int {
	for {
		select {
		default:
			break
		}
	}
}

func left() int {
outer:
	for {
		select {
		default:
			break outer
		}
	}
} // ERROR "missing return"

func shadowedPanic() int {
	panic := func(any) {}
	panic(1)
} // ERROR "missing return"

func results() (n int, err error) {
	if n := 1; n > 0 {
		return // ERROR "result parameter n not in scope at return"
	}
	return 1 // ERROR "not enough return values"
}

// Being assigned to is no use, also when the assignment is wrong.
func _() {
	var a int // ERROR "declared and not used: a"
	a = "s"   // ERROR "as int value in assignment"
}
