package main

import "fmt"

func once(yield func() bool) { yield() }

func try(name string, f func()) {
	defer func() { fmt.Println(name, "left:", recover()) }()
	f()
}

func during(deferred func()) func() {
	return func() {
		defer deferred()
		panic("first")
	}
}

func main() {
	try("in the panicking function", func() {
		defer recover()
		panic("first")
	})
	try("in a deferred function", during(func() { defer recover() }))
	try("under a second panic", during(func() {
		defer func() { fmt.Println("inner:", recover()) }()
		defer recover()
		panic("second")
	}))
	try("after a second panic", during(func() {
		defer recover()
		defer func() { fmt.Println("inner:", recover()) }()
		panic("second")
	}))
	try("one call deeper", during(func() { func() { defer recover() }() }))
	try("deferred in a loop body", during(func() {
		for range once {
			defer recover()
		}
	}))
	try("called in a loop body", during(func() {
		for range once {
			for range once {
				fmt.Println("inner body:", recover())
			}
			fmt.Println("body:", recover())
		}
	}))
	try("after a loop", during(func() {
		for range once {
		}
		fmt.Println("after:", recover())
	}))
	try("a function deferred in a loop body", func() {
		for range once {
			defer func() { fmt.Println("deferred:", recover()) }()
		}
		panic("first")
	})
	try("a loop body that is itself deferred", func() {
		for range func(yield func() bool) {
			defer yield()
			panic("first")
		} {
			fmt.Println("body:", recover())
		}
	})
	try("in a goroutine", during(func() { go recover() }))
}
