// Also math/cmplx.
package main

import (
	"fmt"
	"math/big"
	"math/cmplx"
)

func integer() *big.Int {
	x := big.NewInt(pick(signed(), signed(), int64(below(9)-4)))
	for range below(3) {
		x.Add(x.Mul(x, new(big.Int).SetUint64(wide())), big.NewInt(signed()))
	}
	return x
}

func arithmetic(x, y *big.Int) {
	z, n := func() *big.Int { return new(big.Int) }, below(150)
	show("basic", x, y, z().Sub(x, y), x.Cmp(y), x.CmpAbs(y), x.Sign(), x.IsInt64(), x.IsUint64(), x.Int64(), x.Uint64(), all(x.Float64()), z().Sqrt(z().Abs(x)))
	show("bits", z().And(x, y), z().Or(x, y), z().Xor(x, y), z().AndNot(x, y), z().Not(x), z().Lsh(x, uint(n)), z().Rsh(x, uint(n)), x.Bit(n), z().SetBit(x, n, uint(n%2)),
		x.BitLen(), x.TrailingZeroBits(), x.Bytes(), z().SetBytes(x.Bytes()), z().SetBits(x.Bits()))
	a, b := z(), z()
	// Go can leave a cofactor of zero with a minus sign, which adding drops.
	show("theory", z().GCD(a, b, x, y), a.Add(a, z()), b.Add(b, z()), z().Exp(x, big.NewInt(int64(n%6-1)), nil), x.ProbablyPrime(1), big.Jacobi(x, z().SetBit(y, 0, 1)),
		z().Binomial(int64(n), int64(below(99))), z().MulRange(int64(n-60), int64(n-50)))
	if y.Sign() != 0 {
		show("divide", all(z().QuoRem(x, y, z())), all(z().DivMod(x, y, z())), z().ModInverse(x, y), z().Exp(z().Abs(x), integer(), y))
	}
	prime := big.NewInt(pick[int64](7, 13, 17, 97, 65537, 1<<61-1))
	if root := z().ModSqrt(x, prime); root != nil {
		show("ModSqrt", root.Exp(root, big.NewInt(2), prime))
	}
	format, base := "%"+mixture(2, "+", "-", "#", " ", "0")+pick("", "30")+pick("", "", ".0", ".25")+pick("d", "v", "s", "x", "X", "o", "O", "b", "q"), 2+below(61)
	s := mixture(4, "-", "0", "1", "9", "0x", "0b", "_", "f", "Z", "123456789012345678901")
	show("text", format, fmt.Sprintf(format, x), x.Text(base), s, all(z().SetString(s, pick(0, 0, 10, base))))
}

// gobbed shows the encoding, and what it decodes to.
func gobbed[T any, P interface {
	*T
	GobEncode() ([]byte, error)
	GobDecode([]byte) error
}](x P) []any {
	encoded, _ := x.GobEncode()
	decoded := P(new(T))
	return all(fmt.Sprintf("%x", encoded), decoded.GobDecode(encoded), decoded)
}

func main() {
	for range 300 {
		x, y := big.NewInt(signed()>>below(60)), big.NewInt(pick(signed()|1, 2, -2, 4))
		mode := pick(big.Trunc, big.Floor, big.Round, big.Ceil)
		show("Divide", x, y, mode, all(new(big.Int).Divide(x, y, new(big.Int), mode)), all(new(big.Int).Divide(x, y, nil, mode)))
		show("gob", gobbed(x), gobbed(new(big.Rat).SetFrac(x, y)), gobbed(new(big.Float).SetMode(mode).SetPrec(uint(1+below(64))).SetInt(x)))
	}
	panics("mode", func() { new(big.Int).Divide(big.NewInt(1), big.NewInt(2), nil, big.AwayFromZero) })
	for range 400 {
		arithmetic(integer(), integer())
	}
	x := new(big.Int)
	show("Scan", all(fmt.Sscan(" -0x1fg", x)), x, all(fmt.Sscan("z", new(big.Int))), new(big.Int).UnmarshalJSON([]byte(`"1"`)), (*big.Int)(nil))
	show("Mersenne", x.Sub(x.Lsh(big.NewInt(1), 521), big.NewInt(1)).ProbablyPrime(0), x.Mul(x, x).ProbablyPrime(0))
	panics("zero", func() { x.Div(x, new(big.Int)) })
	panics("root", func() { x.Sqrt(big.NewInt(-1)) })
	part := func() float64 { return float64(below(8001)-4000) / 1000 }
	for range 100 {
		c, d := complex(part(), part()), complex(part(), pick(0, part()))
		for i, f := range []func(complex128) complex128{cmplx.Sqrt, cmplx.Exp, cmplx.Log, cmplx.Log10, cmplx.Sin, cmplx.Cos, cmplx.Tan, cmplx.Cot, cmplx.Sinh, cmplx.Cosh, cmplx.Tanh,
			cmplx.Asin, cmplx.Acos, cmplx.Atan, cmplx.Asinh, cmplx.Acosh, cmplx.Atanh, cmplx.Conj, func(c complex128) complex128 { return cmplx.Pow(c, d) }} {
			// Adding the modulus lets a part that is nearly zero be compared by absolute error.
			r := f(c)
			fmt.Printf("cmplx %d %v ~%v ~%v\n", i, c, real(r)+2*cmplx.Abs(r), imag(r)+2*cmplx.Abs(r))
		}
	}
	show("exact", cmplx.Sqrt(-4), cmplx.Sqrt(-5+12i), cmplx.Sqrt(0), cmplx.Abs(3+4i), cmplx.Pow(0, 0), cmplx.Pow(0, -1), cmplx.IsNaN(cmplx.NaN()), cmplx.IsInf(cmplx.Inf()), all(cmplx.Polar(2i)))
}
