// Sorts the same numbers with merge sort, quicksort and radix sort and compares the results.
package main

import (
	"fmt"
	"slices"
)

type SplitMix struct{ state uint64 }

func (s *SplitMix) Next() uint64 {
	s.state += 0x9e3779b97f4a7c15
	z := s.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

func mergeSort(a []int) []int {
	if len(a) < 2 {
		return a
	}
	left, right := mergeSort(a[:len(a)/2]), mergeSort(a[len(a)/2:])
	out := make([]int, 0, len(a))
	for len(left) > 0 && len(right) > 0 {
		if left[0] <= right[0] {
			out, left = append(out, left[0]), left[1:]
		} else {
			out, right = append(out, right[0]), right[1:]
		}
	}
	return append(append(out, left...), right...)
}

func quickSort(a []int) []int {
	if len(a) < 2 {
		return a
	}
	last, split := len(a)-1, 0
	for i := range last {
		if a[i] < a[last] {
			a[i], a[split] = a[split], a[i]
			split++
		}
	}
	a[split], a[last] = a[last], a[split]
	quickSort(a[:split])
	quickSort(a[split+1:])
	return a
}

func radixSort(a []int) []int {
	for shift := 0; shift < 32; shift += 8 {
		var buckets [256][]int
		for _, v := range a {
			digit := v >> shift & 0xff
			buckets[digit] = append(buckets[digit], v)
		}
		a = a[:0]
		for _, b := range buckets {
			a = append(a, b...)
		}
	}
	return a
}

func main() {
	rng := SplitMix{state: 42}
	data := make([]int, 400_000)
	for i := range data {
		data[i] = int(rng.Next() % 1_000_000_000)
	}
	for _, alg := range []struct {
		name string
		sort func([]int) []int
	}{{"merge", mergeSort}, {"quick", quickSort}, {"radix", radixSort}} {
		sorted := alg.sort(slices.Clone(data))
		var sum uint32
		for _, v := range sorted {
			sum = sum*31 + uint32(v)
		}
		fmt.Printf("%s: sorted %t, median %d, checksum %08x\n", alg.name, slices.IsSorted(sorted), sorted[len(sorted)/2], sum)
	}
}
