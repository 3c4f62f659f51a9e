// The floats of math/big.
package main

import (
	"fmt"
	"math"
	"math/big"
	"strings"
)

func target() *big.Float {
	return new(big.Float).SetPrec(pick[uint](0, 0, 1, 5, 24, 53, 200)).SetMode(pick(big.ToNearestEven, big.RoundingMode(below(6))))
}

func anyFloat() *big.Float {
	switch below(8) {
	case 0:
		return target().SetFloat64(pick(0, math.Copysign(0, -1), math.Inf(1), math.Inf(-1), 1e6, 1e-5, 0.1))
	case 1:
		return target().SetInt64(signed())
	case 2:
		return target().SetUint64(wide())
	case 3:
		return target().SetRat(big.NewRat(signed(), signed()|1))
	case 4:
		return target().SetMantExp(big.NewFloat(float64(signed())), pick(below(2400)-1200, below(400)-200))
	}
	return target().SetFloat64(float64(below(4001)-2000) / pick(1.0, 8, 1000))
}

func exactly(x *big.Float) string {
	return fmt.Sprint(x.Text('p', 0), " ", x.Prec(), x.Mode(), x.Acc())
}

func arithmetic(x, y *big.Float) {
	show("operands", exactly(x), exactly(y), x.Cmp(y), x.Sign(), x.IsInt(), x.MinPrec(), x.MantExp(nil))
	for _, operation := range []func(z, x, y *big.Float) *big.Float{(*big.Float).Add, (*big.Float).Sub, (*big.Float).Mul, (*big.Float).Quo} {
		panics("end", func() { show("result", exactly(operation(target(), x, y))) })
	}
	show("one operand", exactly(target().Neg(x)), exactly(target().Abs(x)), exactly(target().Set(x)), exactly(new(big.Float).Copy(x).SetPrec(uint(below(9)))))
	// Go does not round every root correctly, so the last bits are left out.
	panics("end", func() { show("Sqrt", new(big.Float).SetPrec(100).Sqrt(x).Text('g', 25)) })
	show("converted", all(x.Float64()), all(x.Float32()), all(x.Int(nil)), all(x.Rat(nil)))
	// Go calls some fractions exact.
	signed, _ := x.Int64()
	unsigned, _ := x.Uint64()
	show("whole", signed, unsigned)
}

func texts(x *big.Float) {
	format, prec := pick[byte]('e', 'E', 'f', 'g', 'G', 'x', 'b', 'q'), pick(-1, -1, 0, 1, 3, 30)
	directive := "%" + mixture(2, "+", " ", "0", "-") + pick("", "12", ".2", "9.0") + pick("v", "g", "f", "e", "F", "x", "s")
	show("Text", exactly(x), string(format), prec, x.Text(format, prec), x.String(), all(x.MarshalText()), directive, fmt.Sprintf(directive, x))
	s := pick("", "", "-", "+") + mixture(4, "1", "25", "0", "101", ".", pick("e2", "E-1", "p-3"), pick("0x", "0b", "_", "f", "Inf"))
	f, base, err := target().Parse(s, pick(0, 0, 0, 2, 10, 16))
	if show("Parse", s, err); err == nil {
		show("parsed", base, f.Text('p', 0), f.Prec())
	}
	if _, err = fmt.Sscan(strings.ReplaceAll(s, "_", ""), x); err == nil {
		show("Scan", x)
	}
}

func main() {
	for _, s := range []string{"1e5000", "-7e-5000", "1e100000000", "3e-600000000", "1e1000000000", "1e-1000000000"} {
		f, _ := new(big.Float).SetPrec(40).SetString(s)
		show("huge", s, f.Text('p', 0))
	}
	for range 1000 {
		arithmetic(anyFloat(), anyFloat())
		texts(anyFloat())
		texts(anyFloat())
	}
	huge, tiny := new(big.Float).SetMantExp(big.NewFloat(1), big.MaxExp-1), new(big.Float).SetMantExp(big.NewFloat(1), big.MinExp)
	show("range", exactly(new(big.Float).Mul(huge, huge)), exactly(new(big.Float).Mul(tiny, tiny)), all(huge.Float64()), all(tiny.Float32()), all(huge.Int64()))
	show("UnmarshalText", new(big.Float).UnmarshalText([]byte("x")), new(big.Float).UnmarshalText([]byte("1p9999999999")))
	panics("NaN", func() { big.NewFloat(math.NaN()) })
}
