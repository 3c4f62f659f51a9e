package sort

// Collections up to this length are sorted by insertion.
const shortRun = 12

func inOrder(n int, less func(i, j int) bool) bool {
	for n > 1 && !less(n-1, n-2) {
		n--
	}
	return n <= 1
}

// arrange sorts stably. A long collection stays in place while its indexes are merged, and then
// takes fewer than n swaps.
func arrange(n int, less func(i, j int) bool, swap func(i, j int)) {
	if n <= shortRun {
		for next := 1; next < n; next++ {
			for at := next; at > 0 && less(at, at-1); at-- {
				swap(at, at-1)
			}
		}
		return
	}
	source := make([]int32, n)
	for i := range source {
		source[i] = int32(i)
	}
	mergeIndexes(source, make([]int32, n/2), 0, n, less)
	for start := range source {
		at := start
		for int(source[at]) != start {
			next := int(source[at])
			swap(at, next)
			source[at] = int32(at)
			at = next
		}
		source[at] = int32(at)
	}
}

func mergeIndexes(indexes, spare []int32, from, to int, less func(i, j int) bool) {
	if to-from < 2 {
		return
	}
	middle := from + (to-from)/2
	mergeIndexes(indexes, spare, from, middle, less)
	mergeIndexes(indexes, spare, middle, to, less)
	count := middle - from
	for i := range count {
		spare[i] = indexes[from+i]
	}
	for left, right, at := 0, middle, from; left < count; at++ {
		if right < to && less(int(indexes[right]), int(spare[left])) {
			indexes[at] = indexes[right]
			right++
		} else {
			indexes[at] = spare[left]
			left++
		}
	}
}
