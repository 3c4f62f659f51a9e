// Names and strings that mean something in JavaScript mean nothing here.
package main

import "fmt"

type Object struct {
	constructor, __proto__, prototype, toString string
	f0, v, t                                    int
}

func (Object) valueOf() string        { return "valueOf" }
func (Object) hasOwnProperty() string { return "hasOwnProperty" }
func (Object) __defineGetter__()      {}

var globalThis, window, process, undefined, NaN, support, types, constants = 1, 2, 3, 4, 5, 6, 7, 8

func eval(arguments string) (this string) { return arguments }

func Function(yield, await, new, class, depth, frame, deferrals int) int {
function:
	for let := range yield {
		if let > await {
			break function
		}
	}
	return new + class + depth + frame + deferrals
}

func main() {
	o := Object{constructor: "c", __proto__: "p", v: 1}
	var x any = o
	_, hasConstructor := x.(interface{ constructor() })
	_, hasToString := x.(interface{ toString() string })
	fmt.Printf("%+v %v %v %v\n", o, hasConstructor, hasToString, x.(interface{ valueOf() string }).valueOf())

	m := map[string]int{"__proto__": 1}
	_, found := m["constructor"]
	fmt.Println(m, found, m["size"], globalThis+window+process+undefined+NaN+support+types+constants, Function(1, 2, 3, 4, 5, 6, 7))
	fmt.Println(eval("\"); throw 1; (\""), eval("`${1}` */ </script> \\ \n//# sourceURL=x"))
	fmt.Printf("%q\n", "\u2028\u2029\x00\x7f\xff")
	type 世界 struct{ é int }
	fmt.Printf("%#v\n", 世界{1})
}
