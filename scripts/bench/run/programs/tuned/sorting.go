// Sorting: integers, structs by a function, and strings through sort.Slice.
package main

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strconv"
)

type record struct{ score, id int }

func main() {
	numbers := make([]int, 1_000_000)
	x := 1
	for i := range numbers {
		x = x * 48271 % 2147483647
		numbers[i] = x % 10_000_000
	}
	records, names := make([]record, 300_000), make([]string, 100_000)
	for i := range records {
		records[i] = record{numbers[i], i}
	}
	for i := range names {
		names[i] = strconv.Itoa(numbers[i])
	}
	slices.Sort(numbers)
	slices.SortFunc(records, func(a, b record) int { return cmp.Compare(a.score, b.score) })
	sort.Slice(names, func(i, j int) bool { return names[i] < names[j] })
	fmt.Println(numbers[1000], records[1000].score, names[1000])
}
