package slices

import "cmp"

// Runs up to this length are sorted by insertion.
const shortRun = 12

func IsSorted[S ~[]E, E cmp.Ordered](x S) bool { return IsSortedFunc(x, cmp.Compare[E]) }

func IsSortedFunc[S ~[]E, E any](x S, cmp func(a, b E) int) bool {
	for at := 1; at < len(x); at++ {
		if cmp(x[at], x[at-1]) < 0 {
			return false
		}
	}
	return true
}

// SortFunc is stable too: merging makes the fewest calls of cmp, which are most of the cost.
func SortFunc[S ~[]E, E any](x S, cmp func(a, b E) int) { SortStableFunc(x, cmp) }

func SortStableFunc[S ~[]E, E any](x S, cmp func(a, b E) int) {
	var spare []E
	if len(x) > shortRun {
		spare = make([]E, len(x)/2)
	}
	mergeSort(x, spare, 0, len(x), cmp)
}

func mergeSort[E any](x, spare []E, from, to int, cmp func(a, b E) int) {
	if to-from <= shortRun {
		for next := from + 1; next < to; next++ {
			e, at := x[next], next
			for ; at > from && cmp(e, x[at-1]) < 0; at-- {
				x[at] = x[at-1]
			}
			x[at] = e
		}
		return
	}
	middle := from + (to-from)/2
	mergeSort(x, spare, from, middle, cmp)
	mergeSort(x, spare, middle, to, cmp)
	if cmp(x[middle], x[middle-1]) >= 0 {
		return
	}
	count := copy(spare, x[from:middle])
	for left, right, at := 0, middle, from; left < count; at++ {
		if right < to && cmp(x[right], spare[left]) < 0 {
			x[at] = x[right]
			right++
		} else {
			x[at] = spare[left]
			left++
		}
	}
}

func Sort[S ~[]E, E cmp.Ordered](x S) {
	// With the NaNs moved to the front, < orders the rest.
	nans := 0
	for i, e := range x {
		if e != e {
			x[i], x[nans] = x[nans], e
			nans++
		}
	}
	quickSort(x, nans, len(x)-1, 64)
}

// quickSort sorts x[low] to x[high]. When bad pivots have used up depth, it merges instead.
func quickSort[E cmp.Ordered](x []E, low, high, depth int) {
	for ; high-low >= shortRun; depth-- {
		if depth == 0 {
			SortStableFunc(x[low:high+1], cmp.Compare[E])
			return
		}
		quarter := (high - low) / 4
		pivot := median(x[low+quarter], x[low+2*quarter], x[high-quarter])
		left, right := low, high
		for left <= right {
			for x[left] < pivot {
				left++
			}
			for pivot < x[right] {
				right--
			}
			if left <= right {
				x[left], x[right] = x[right], x[left]
				left++
				right--
			}
		}
		quickSort(x, low, right, depth-1)
		low = left
	}
	for next := low + 1; next <= high; next++ {
		e, at := x[next], next
		for ; at > low && e < x[at-1]; at-- {
			x[at] = x[at-1]
		}
		x[at] = e
	}
}

func median[E cmp.Ordered](a, b, c E) E { return max(min(a, b), min(max(a, b), c)) }
