// Works out harmonic numbers, Catalan numbers and a square root exactly.
package main

import (
	"fmt"
	"math/big"
)

func harmonic(n int64) *big.Rat {
	sum := new(big.Rat)
	for k := int64(1); k <= n; k++ {
		sum.Add(sum, big.NewRat(1, k))
	}
	return sum
}

func catalan(n int64) *big.Int {
	c := big.NewInt(1)
	for k := range n {
		c.Mul(c, big.NewInt(4*k+2))
		c.Quo(c, big.NewInt(k+2))
	}
	return c
}

// root returns the square root of n, scaled by 10^digits, by Newton's method.
func root(n, digits int64) *big.Int {
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(digits), nil)
	x := new(big.Int).Mul(scale, big.NewInt(n))
	square := new(big.Int).Mul(x, scale)
	for {
		next := new(big.Int).Quo(square, x)
		next.Add(next, x).Rsh(next, 1)
		if next.Cmp(x) >= 0 {
			return x
		}
		x = next
	}
}

func describe(name string, n *big.Int) {
	s := n.String()
	sum := 0
	for _, d := range s {
		sum += int(d - '0')
	}
	fmt.Printf("%s: %s...%s, %d digits adding up to %d\n", name, s[:10], s[len(s)-10:], len(s), sum)
}

func main() {
	h := harmonic(3000)
	fmt.Println("harmonic:", h.FloatString(30))
	describe("numerator", h.Num())
	describe("catalan", catalan(20000))
	describe("root of 7", root(7, 40000))
}
