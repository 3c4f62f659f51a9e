package main

import "fmt"

func main() {
	var text string
	var boxed any
	change := func() int {
		text, boxed = "new", 2
		return 0
	}
	// The specification leaves these open. They come out as Go's compiler has them.
	for _, show := range []func(){
		func() { fmt.Println(text, change()) },
		func() { fmt.Println(text+"!", change()) },
		func() { fmt.Println(text[1:], change(), text[1:]) },
		func() { fmt.Println([]byte(text), []rune(text), change()) },
		func() { fmt.Println(boxed.(int) + change()) },
		func() { fmt.Println(text == "old" && boxed == 1, change()) },
	} {
		text, boxed = "old", 1
		show()
	}

	// These the specification fixes: the right side panics first.
	var zero int
	var numbers []int
	var entries map[int]int
	for _, assign := range []func(){
		func() { numbers[5] = 1 / zero },
		func() { entries[1] = numbers[2] },
		func() { entries[numbers[3]] = 1 },
	} {
		func() {
			defer func() { fmt.Println(recover()) }()
			assign()
		}()
	}
}
