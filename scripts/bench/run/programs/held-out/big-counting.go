// Counts partitions, dice rolls and lattice paths modulo a prime.
package main

import "fmt"

const mod = 1_000_000_007

func power(base, exp int64) int64 {
	result := int64(1)
	for ; exp > 0; exp >>= 1 {
		if exp&1 == 1 {
			result = result * base % mod
		}
		base = base * base % mod
	}
	return result
}

func partitions(n int) int64 {
	ways := make([]int64, n+1)
	ways[0] = 1
	for part := 1; part <= n; part++ {
		for sum := part; sum <= n; sum++ {
			ways[sum] = (ways[sum] + ways[sum-part]) % mod
		}
	}
	return ways[n]
}

// loadedDice counts the rolls that reach target when face f is printed f times.
func loadedDice(dice, target int) int64 {
	dp := make([][]int64, dice+1)
	for i := range dp {
		dp[i] = make([]int64, target+1)
	}
	dp[0][0] = 1
	for i := 1; i <= dice; i++ {
		for sum := i; sum <= target; sum++ {
			for face := 1; face <= min(6, sum); face++ {
				dp[i][sum] = (dp[i][sum] + dp[i-1][sum-face]*int64(face)) % mod
			}
		}
	}
	return dp[dice][target]
}

type Binomials struct{ fact, inverse []int64 }

func NewBinomials(n int) Binomials {
	b := Binomials{[]int64{1}, []int64{1}}
	for i := 1; i <= n; i++ {
		f := b.fact[i-1] * int64(i) % mod
		b.fact = append(b.fact, f)
		b.inverse = append(b.inverse, power(f, mod-2))
	}
	return b
}

func (b Binomials) Choose(n, k int) int64 {
	return b.fact[n] * b.inverse[k] % mod * b.inverse[n-k] % mod
}

func main() {
	fmt.Println("partitions:", partitions(5000))
	fmt.Println("dice:", loadedDice(800, 3200))
	const side = 100_000
	b := NewBinomials(2 * side)
	var paths int64
	for diagonals := 0; diagonals <= side; diagonals++ {
		paths = (paths + b.Choose(2*side-diagonals, side)*b.Choose(side, diagonals)) % mod
	}
	fmt.Println("king's paths:", paths)
}
