// Maps with every kind of key.
package main

import (
	"fmt"
	"math"
)

type key struct {
	name string
	at   [2]int
	any  any
}

func main() {
	structs := map[key]int{{"a", [2]int{1, 2}, 1.5}: 1}
	k := key{"a", [2]int{1, 2}, 1.5}
	structs[k]++
	k.at[0] = 9
	structs[k] += 5
	fmt.Println(structs)

	mixed := map[any]string{1: "int", int64(1): "int64", "1": "string", nil: "nil", 1 << 60: "big"}
	_, found := mixed[uint(1)]
	fmt.Println(mixed[1], mixed[int64(1)], mixed[nil], mixed[1<<60], found)

	floats := map[float64]int{0: 1}
	floats[math.NaN()]++
	floats[math.NaN()]++
	floats[math.Copysign(0, -1)]++
	fmt.Println(len(floats), floats[0], floats[math.NaN()])
	clear(floats)

	var pair struct{ a, b int }
	pointers := map[*int]string{&pair.a: "a", &pair.b: "b"}
	fmt.Println(len(floats), pointers[&pair.a], pointers[&pair.b])

	for _, size := range []int{10, 3000} {
		plain, hashed := map[int]bool{}, map[[1]int]bool{}
		for i := range size {
			plain[i], hashed[[1]int{i}] = true, true
		}
		visits := 0
		for i := range plain {
			delete(plain, i^1)
			visits++
		}
		for i := range hashed {
			delete(hashed, [1]int{i[0] ^ 1})
			visits++
		}
		fmt.Println(visits, len(plain), len(hashed))
	}

	firsts := map[string]bool{}
	for range 200 {
		for name := range map[string]int{"a": 1, "b": 2, "c": 3} {
			firsts[name] = true
			break
		}
	}
	fmt.Println(len(firsts) > 1)

	var none map[string][]int
	delete(none, "x")
	fmt.Println(none["x"] == nil, len(none))

	defer func() { fmt.Println("unhashable:", recover() != nil) }()
	_ = map[any]int(nil)[main]
}
