// Maps: counting by integer, string and struct keys.
package main

import (
	"fmt"
	"strconv"
)

type cell struct{ row, column int }

func main() {
	words := make([]string, 5000)
	for i := range words {
		words[i] = "word" + strconv.Itoa(i)
	}
	numbers, counts, grid := map[int]int{}, map[string]int{}, map[cell]bool{}
	x := 1
	for i := range 2_000_000 {
		x = x * 48271 % 2147483647
		numbers[x%100_000] += i
		counts[words[x%len(words)]]++
		if at := (cell{x % 199, x % 211}); grid[at] {
			delete(grid, at)
		} else {
			grid[at] = true
		}
	}
	total := 0
	for key, value := range numbers {
		total += key ^ value
	}
	fmt.Println(total, counts["word7"], len(grid))
}
