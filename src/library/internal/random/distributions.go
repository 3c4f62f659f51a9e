package random

import "math"

// Uniform draws from [0, 1).
type Uniform interface{ Float64() float64 }

func Exponential(u Uniform) float64 {
	for {
		if draw := u.Float64(); draw > 0 {
			return -math.Log(draw)
		}
	}
}

// Normal uses the transform of Box and Muller.
func Normal(u Uniform) float64 { return math.Sqrt(2*Exponential(u)) * math.Cos(2*math.Pi*u.Float64()) }

// Zipf draws k from 0 to highest with a chance in proportion to (v + k)^-s. It inverts the integral
// of that curve, and rejects the part of each unit strip that exceeds the curve's value in its middle.
func Zipf(u Uniform, s, v, highest float64) uint64 {
	weight := func(k float64) float64 { return math.Pow(v+k, -s) }
	integral := func(x float64) float64 { return math.Pow(v+x, 1-s) / (1 - s) }
	from, to := integral(0.5)-weight(0), integral(highest+0.5)
	for {
		area := to + u.Float64()*(from-to)
		k := max(0, min(highest, math.Round(math.Pow(area*(1-s), 1/(1-s))-v)))
		if area >= integral(k+0.5)-weight(k) {
			return uint64(k)
		}
	}
}

func Shuffle(n int, below func(int) int, swap func(i, j int)) {
	if n < 0 {
		panic("invalid argument to Shuffle")
	}
	for ; n > 1; n-- {
		swap(n-1, below(n))
	}
}

func Permutation(n int, below func(int) int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	Shuffle(n, below, func(i, j int) { order[i], order[j] = order[j], order[i] })
	return order
}
