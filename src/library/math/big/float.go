package big

import (
	"cmp"
	"math"
)

const (
	MaxExp  = math.MaxInt32
	MinExp  = math.MinInt32
	MaxPrec = math.MaxUint32
)

type ErrNaN struct{ msg string }

func (err ErrNaN) Error() string { return err.msg }

type Float struct {
	// The magnitude is mantissa × 2^exponent. The mantissa is odd, or 0 for a zero or an infinity.
	mantissa           number
	exponent           int
	negative, infinite bool
	prec               uint
	mode               RoundingMode
	acc                Accuracy
}

func NewFloat(x float64) *Float {
	if x != x {
		panic(ErrNaN{"NewFloat(NaN)"})
	}
	return new(Float).SetFloat64(x)
}

func (x *Float) Acc() Accuracy      { return x.acc }
func (x *Float) Mode() RoundingMode { return x.mode }
func (x *Float) Prec() uint         { return x.prec }
func (x *Float) MinPrec() uint      { return uint(bitLength(x.mantissa)) }
func (x *Float) Signbit() bool      { return x.negative }
func (x *Float) IsInf() bool        { return x.infinite }
func (x *Float) IsInt() bool        { return !x.infinite && x.exponent >= 0 }
func (x *Float) isZero() bool       { return !x.infinite && x.mantissa == 0 }

// order is the exponent that goes with a mantissa from ½ up to 1.
func (x *Float) order() int { return x.exponent + bitLength(x.mantissa) }

func (x *Float) Sign() int {
	if x.isZero() {
		return 0
	}
	return int(withSign(1, x.negative))
}

func (z *Float) defaultPrec(prec uint) *Float {
	z.prec = cmp.Or(z.prec, prec)
	return z
}

// become rounds a finite value to z's precision and range.
func (z *Float) become(negative bool, mantissa number, exponent int) *Float {
	z.negative, z.infinite, z.acc = negative, false, Exact
	if excess := bitLength(mantissa) - int(z.prec); excess > 0 {
		mantissa, z.acc = z.mode.divide(mantissa, shifted(1, excess), negative)
		exponent += excess
	}
	zeros := bitLength(and(mantissa, negate(mantissa))) - 1
	z.mantissa, z.exponent = shifted(mantissa, -zeros), exponent+zeros
	if order := z.order(); mantissa == 0 {
		z.exponent = 0
	} else if order < MinExp || order > MaxExp {
		z.mantissa, z.exponent, z.infinite, z.acc = 0, 0, order > 0, inexact(negative, order > 0)
	}
	return z
}

// becomeQuotient works out two bits more than it keeps, and a last one that stands for the remainder.
func (z *Float) becomeQuotient(negative bool, top, bottom number, exponent int) *Float {
	extra := max(int(z.prec)+2+bitLength(bottom)-bitLength(top), 0)
	top = shifted(top, extra)
	return z.become(negative, or(shifted(quotient(top, bottom), 1), min(remainder(top, bottom), 1)), exponent-extra-1)
}

func (z *Float) SetInf(signbit bool) *Float {
	z.become(signbit, 0, 0).infinite = true
	return z
}

func (z *Float) Set(x *Float) *Float {
	if z.defaultPrec(x.prec); x.infinite {
		return z.SetInf(x.negative)
	}
	return z.become(x.negative, x.mantissa, x.exponent)
}

func (z *Float) Copy(x *Float) *Float {
	*z = *x
	return z
}

func (z *Float) SetMode(mode RoundingMode) *Float {
	z.mode, z.acc = mode, Exact
	return z
}

func (z *Float) SetPrec(prec uint) *Float {
	if z.prec = min(prec, MaxPrec); prec == 0 && z.mantissa != 0 {
		z.become(z.negative, 0, 0).acc = inexact(z.negative, false)
		return z
	}
	return z.Set(z)
}

func (z *Float) SetInt64(x int64) *Float   { return z.SetInt(NewInt(x)) }
func (z *Float) SetUint64(x uint64) *Float { return z.SetInt(new(Int).SetUint64(x)) }

func (z *Float) SetInt(x *Int) *Float {
	return z.defaultPrec(uint(max(x.BitLen(), 64))).become(x.value < 0, absolute(x.value), 0)
}

func (z *Float) SetRat(x *Rat) *Float {
	z.defaultPrec(uint(max(x.a.BitLen(), x.b.BitLen(), 64)))
	return z.becomeQuotient(x.Sign() < 0, absolute(x.top()), x.bottom(), 0)
}

func (z *Float) SetFloat64(x float64) *Float {
	if z.defaultPrec(53); x != x {
		panic(ErrNaN{"Float.SetFloat64(NaN)"})
	}
	if math.IsInf(x, 0) {
		return z.SetInf(x < 0)
	}
	fraction, exponent := math.Frexp(math.Abs(x))
	return z.become(math.Signbit(x), number(fraction*(1<<53)), exponent-53)
}

func (x *Float) MantExp(mant *Float) (exp int) {
	if exp = x.order(); mant != nil {
		mant.Copy(x).exponent -= exp
	}
	return exp
}

func (z *Float) SetMantExp(mant *Float, exp int) *Float {
	if z.Copy(mant); z.mantissa == 0 {
		return z
	}
	return z.become(z.negative, z.mantissa, z.exponent+max(4*MinExp, min(exp, 4*MaxExp)))
}

func (x *Float) Int(z *Int) (*Int, Accuracy) {
	if x.infinite {
		return nil, inexact(x.negative, false)
	}
	z = cmp.Or(z, new(Int)).become(withSign(shifted(x.mantissa, x.exponent), x.negative))
	if x.IsInt() {
		return z, Exact
	}
	return z, inexact(x.negative, false)
}

func (x *Float) within(lowest, highest number) (number, Accuracy) {
	if !x.infinite && x.order() <= 64 {
		if whole, acc := x.Int(nil); lowest <= whole.value && whole.value <= highest {
			return whole.value, acc
		}
	}
	if x.negative {
		return lowest, Above
	}
	return highest, Below
}

func (x *Float) Int64() (int64, Accuracy) {
	whole, acc := x.within(math.MinInt64, math.MaxInt64)
	return int64(whole), acc
}

func (x *Float) Uint64() (uint64, Accuracy) {
	whole, acc := x.within(0, fromUnsigned(math.MaxUint64))
	return lowBits(whole), acc
}

func (x *Float) Rat(z *Rat) (*Rat, Accuracy) {
	if x.infinite {
		return nil, inexact(x.negative, false)
	}
	return cmp.Or(z, new(Rat)).become(withSign(x.mantissa, x.negative), 1).scale(2, x.exponent), Exact
}

// nearest rounds to so many bits, none of them worth less than 2^lowest.
func (x *Float) nearest(bits, lowest int) float64 {
	magnitude := math.Inf(1)
	if !x.infinite {
		unit := max(x.order()-bits, lowest, x.exponent)
		kept, _ := ToNearestEven.divide(x.mantissa, shifted(1, min(unit-x.exponent, bitLength(x.mantissa)+1)), false)
		magnitude = math.Ldexp(float64(kept), unit)
	}
	return math.Copysign(magnitude, float64(withSign(1, x.negative)))
}

func (x *Float) Float64() (float64, Accuracy) {
	f := x.nearest(53, -1074)
	return f, Accuracy(NewFloat(f).Cmp(x))
}

func (x *Float) Float32() (float32, Accuracy) {
	f := float32(x.nearest(24, -149))
	return f, Accuracy(NewFloat(float64(f)).Cmp(x))
}
