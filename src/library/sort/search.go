package sort

func Search(n int, f func(int) bool) int {
	low := 0
	for high := n; low < high; {
		if middle := low + (high-low)/2; f(middle) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

func Find(n int, cmp func(int) int) (i int, found bool) {
	i = Search(n, func(at int) bool { return cmp(at) <= 0 })
	return i, i < n && cmp(i) == 0
}

func SearchInts(a []int, x int) int             { return firstAtLeast(a, x) }
func SearchFloat64s(a []float64, x float64) int { return firstAtLeast(a, x) }
func SearchStrings(a []string, x string) int    { return firstAtLeast(a, x) }

func firstAtLeast[E int | float64 | string](a []E, x E) int {
	return Search(len(a), func(at int) bool { return a[at] >= x })
}
