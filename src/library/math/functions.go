package math

// These are JavaScript's own, or written beside natives.ts.

func Abs(x float64) float64
func Acos(x float64) float64
func Acosh(x float64) float64
func Asin(x float64) float64
func Asinh(x float64) float64
func Atan(x float64) float64
func Atan2(y, x float64) float64
func Atanh(x float64) float64
func Cbrt(x float64) float64
func Ceil(x float64) float64
func Cos(x float64) float64
func Cosh(x float64) float64
func Erf(x float64) float64
func Erfc(x float64) float64
func Erfinv(x float64) float64
func Exp(x float64) float64
func Expm1(x float64) float64
func FMA(x, y, z float64) float64
func Float32bits(f float32) uint32
func Float32frombits(b uint32) float32
func Float64bits(f float64) uint64
func Float64frombits(b uint64) float64
func Floor(x float64) float64
func Frexp(f float64) (frac float64, exp int)
func Gamma(x float64) float64
func Inf(sign int) float64
func Jn(n int, x float64) float64
func Ldexp(frac float64, exp int) float64
func Lgamma(x float64) (lgamma float64, sign int)
func Log(x float64) float64
func Log1p(x float64) float64
func Mod(x, y float64) float64
func NaN() float64
func Pow(x, y float64) float64
func Pow10(n int) float64
func Signbit(x float64) bool
func Sin(x float64) float64
func Sinh(x float64) float64
func Sqrt(x float64) float64
func Tan(x float64) float64
func Tanh(x float64) float64
func Trunc(x float64) float64
func Yn(n int, x float64) float64

func IsNaN(f float64) (is bool)           { return f != f }
func Sincos(x float64) (sin, cos float64) { return Sin(x), Cos(x) }
func Exp2(x float64) float64              { return Pow(2, x) }
func Log10(x float64) float64             { return Log(x) * Log10E }
func Erfcinv(x float64) float64           { return Erfinv(1 - x) }
func J0(x float64) float64                { return Jn(0, x) }
func J1(x float64) float64                { return Jn(1, x) }
func Y0(x float64) float64                { return Yn(0, x) }
func Y1(x float64) float64                { return Yn(1, x) }
func Dim(x, y float64) float64            { return max(x-y, 0) }

func IsInf(f float64, sign int) bool {
	return Abs(f) > MaxFloat64 && (sign == 0 || (sign > 0) == (f > 0))
}

func Copysign(f, sign float64) float64 {
	if Signbit(f) != Signbit(sign) {
		return -f
	}
	return f
}

// Max and Min differ from the built-in functions in that an infinity beats NaN.
func Max(x, y float64) float64 {
	if x > MaxFloat64 || y > MaxFloat64 {
		return Inf(1)
	}
	return max(x, y)
}

func Min(x, y float64) float64 {
	if x < -MaxFloat64 || y < -MaxFloat64 {
		return Inf(-1)
	}
	return min(x, y)
}

func Hypot(p, q float64) float64 {
	long, short := Max(Abs(p), Abs(q)), min(Abs(p), Abs(q))
	if long == 0 || long > MaxFloat64 {
		return long
	}
	ratio := short / long
	return long * Sqrt(1+ratio*ratio)
}

func Modf(f float64) (integer float64, fractional float64) { return Trunc(f), Mod(f, 1) }

func Round(x float64) float64 {
	whole := Trunc(x)
	if Abs(x-whole) >= 0.5 {
		return whole + Copysign(1, x)
	}
	return whole
}

func RoundToEven(x float64) float64 {
	if Abs(x-Trunc(x)) == 0.5 {
		return 2 * Round(x/2)
	}
	return Round(x)
}

func Remainder(x, y float64) float64 {
	y = Abs(y)
	rest := Mod(Abs(x), y)
	if oddQuotient := Mod(Abs(x), 2*y) >= y; rest > y-rest || rest == y-rest && oddQuotient {
		rest -= y
	}
	return rest * Copysign(1, x)
}

func Log2(x float64) float64 {
	fraction, exponent := Frexp(x)
	if fraction == 0.5 {
		return Logb(x)
	}
	return float64(exponent) + Log(fraction)*Log2E
}

func Logb(x float64) float64 {
	if x == 0 || x-x != 0 {
		return Log(Abs(x))
	}
	_, exponent := Frexp(x)
	return float64(exponent - 1)
}

func Ilogb(x float64) int {
	if x != x {
		return MaxInt32
	}
	return int(max(MinInt32, min(MaxInt32, Logb(x))))
}

func Nextafter(x, y float64) (r float64) {
	switch {
	case x == y:
		return x
	case x != x || y != y:
		return NaN()
	case x == 0:
		return Copysign(SmallestNonzeroFloat64, y)
	case (x < y) == (x < 0):
		return Float64frombits(Float64bits(x) - 1)
	}
	return Float64frombits(Float64bits(x) + 1)
}

func Nextafter32(x, y float32) (r float32) {
	switch {
	case x == y:
		return x
	case x != x || y != y:
		return float32(NaN())
	case x == 0:
		return float32(Copysign(SmallestNonzeroFloat32, float64(y)))
	case (x < y) == (x < 0):
		return Float32frombits(Float32bits(x) - 1)
	}
	return Float32frombits(Float32bits(x) + 1)
}
