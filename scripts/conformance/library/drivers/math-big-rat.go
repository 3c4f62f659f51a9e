// The fractions of math/big.
package main

import (
	"fmt"
	"math"
	"math/big"
)

func anyRat() *big.Rat {
	if below(4) == 0 {
		return new(big.Rat).SetFloat64(math.Ldexp(float64(signed()), below(1900)-1100))
	}
	return pick(big.NewRat(signed(), signed()|1), big.NewRat(int64(below(20)-10), int64(1+below(16))), new(big.Rat))
}

// Go calls some results exact that have underflowed to zero.
func rounded[F float32 | float64](f F, exact bool) []any { return all(f, exact && f != 0) }

func main() {
	for range 500 {
		x, y, z := anyRat(), anyRat(), new(big.Rat)
		show("arithmetic", z.Add(x, y).String(), z.Sub(x, y).RatString(), z.Mul(x, z).String(), x.Cmp(y), x.Sign(), x.IsInt(), x.Num(), x.Denom())
		show("floats", x.FloatString(below(5)), rounded(x.Float64()), rounded(x.Float32()), rounded(z.Float64()))
		if y.Sign() != 0 {
			show("Quo", z.Quo(x, y))
		}
		s := mixture(4, "1", "25", "0", ".", "/", "-", pick("e2", "E-1"), pick("0x", "0b", "_", "p3"))
		_, err := fmt.Sscan(s, z)
		show("Scan", s, err, err == nil && z.IsInt(), all(x.FloatPrec()))
		var rest string
		show("Sscanf", all(fmt.Sscanf(s+"x", pick("%g%s", "%E%s", "%d%s"), z, &rest)), rest)
		show("SetString", s, fmt.Sprint(z.SetString(s)), z.UnmarshalText([]byte(s)))
	}
	panics("zero", func() { big.NewRat(1, 0) })
}
