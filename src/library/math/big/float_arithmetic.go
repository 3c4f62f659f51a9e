package big

import "cmp"

func (z *Float) Abs(x *Float) *Float {
	z.Set(x).negative = false
	return z
}

func (z *Float) Neg(x *Float) *Float {
	z.Set(x)
	z.negative = !z.negative
	return z
}

func (x *Float) Cmp(y *Float) int {
	sign := x.Sign()
	switch {
	case sign != y.Sign() || x.infinite && y.infinite:
		return cmp.Compare(sign, y.Sign())
	case x.infinite:
		return sign
	case y.infinite:
		return -sign
	case x.order() != y.order():
		return sign * cmp.Compare(x.order(), y.order())
	}
	unit := min(x.exponent, y.exponent)
	return cmp.Compare(x.inUnits(unit), y.inUnits(unit))
}

func (x *Float) inUnits(exponent int) number {
	return withSign(shifted(x.mantissa, x.exponent-exponent), x.negative)
}

func (z *Float) Add(x, y *Float) *Float {
	return z.sum(*x, *y, "addition of infinities with opposite signs")
}

func (z *Float) Sub(x, y *Float) *Float {
	if x.isZero() && !y.isZero() {
		// As in Go, it is y that is rounded, with its own sign.
		return z.defaultPrec(max(x.prec, y.prec)).Neg(y)
	}
	return z.sum(*x, *new(Float).Neg(y), "subtraction of infinities with equal signs")
}

func (z *Float) sum(x, y Float, undefined string) *Float {
	switch z.defaultPrec(max(x.prec, y.prec)); {
	case x.infinite && y.infinite && x.negative != y.negative:
		panic(ErrNaN{undefined})
	case x.isZero() && y.isZero():
		return z.become(x.negative && y.negative, 0, 0)
	case x.infinite || y.isZero():
		return z.Set(&x)
	case y.infinite || x.isZero():
		return z.Set(&y)
	case x.order() < y.order():
		x, y = y, x
	}
	// Of a term that lies far below all bits that count, only the sign matters.
	if tiny := min(x.exponent, x.order()-int(z.prec)) - 3; y.order() < tiny {
		y.mantissa, y.exponent = 1, tiny
	}
	unit := min(x.exponent, y.exponent)
	total := add(x.inUnits(unit), y.inUnits(unit))
	return z.become(total < 0 || total == 0 && z.mode == ToNegativeInf, absolute(total), unit)
}

func (z *Float) Mul(x, y *Float) *Float {
	negative := x.negative != y.negative
	switch z.defaultPrec(max(x.prec, y.prec)); {
	case x.infinite && y.isZero(), x.isZero() && y.infinite:
		panic(ErrNaN{"multiplication of zero with infinity"})
	case x.infinite || y.infinite:
		return z.SetInf(negative)
	}
	return z.become(negative, multiply(x.mantissa, y.mantissa), x.exponent+y.exponent)
}

func (z *Float) Quo(x, y *Float) *Float {
	negative := x.negative != y.negative
	switch z.defaultPrec(max(x.prec, y.prec)); {
	case x.infinite && y.infinite, x.isZero() && y.isZero():
		panic(ErrNaN{"division of zero by zero or infinity by infinity"})
	case x.infinite || y.isZero():
		return z.SetInf(negative)
	case y.infinite:
		return z.become(negative, 0, 0)
	}
	return z.becomeQuotient(negative, x.mantissa, y.mantissa, x.exponent-y.exponent)
}

func (z *Float) Sqrt(x *Float) *Float {
	if z.defaultPrec(x.prec); x.Sign() < 0 {
		panic(ErrNaN{"square root of negative operand"})
	}
	if x.mantissa == 0 {
		return z.Set(x)
	}
	half := x.exponent>>1 - int(z.prec) - 2
	square := x.inUnits(2 * half)
	root := new(Int).Sqrt(&Int{square}).value
	return z.become(false, or(shifted(root, 1), min(subtract(square, multiply(root, root)), 1)), half-1)
}
