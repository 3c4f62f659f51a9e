// Package cmplx has functions of complex numbers.
package cmplx

import "math"

func Inf() complex128 { return complex(math.Inf(1), math.Inf(1)) }
func NaN() complex128 { return complex(math.NaN(), math.NaN()) }

func IsInf(x complex128) bool { return math.IsInf(real(x), 0) || math.IsInf(imag(x), 0) }
func IsNaN(x complex128) bool { return x != x && !IsInf(x) }

func Conj(x complex128) complex128      { return complex(real(x), -imag(x)) }
func Abs(x complex128) float64          { return math.Hypot(real(x), imag(x)) }
func Phase(x complex128) float64        { return math.Atan2(imag(x), real(x)) }
func Polar(x complex128) (r, θ float64) { return Abs(x), Phase(x) }
func Rect(r, θ float64) complex128      { return complex(r*math.Cos(θ), r*math.Sin(θ)) }

// Quarter turns, which keep the signs of zeros as a multiplication would not.
func timesI(x complex128) complex128 { return complex(-imag(x), real(x)) }
func overI(x complex128) complex128  { return complex(imag(x), -real(x)) }

func Exp(x complex128) complex128 {
	if imag(x) == 0 {
		return complex(math.Exp(real(x)), imag(x))
	}
	return Rect(math.Exp(real(x)), imag(x))
}

func Log(x complex128) complex128 { return complex(math.Log(Abs(x)), Phase(x)) }

func Log10(x complex128) complex128 {
	return complex(math.Log10(Abs(x)), Phase(x)*math.Log10E)
}

func Pow(x, y complex128) complex128 {
	switch {
	case x != 0:
		r, θ := Polar(x)
		if imag(y) == 0 {
			return Rect(math.Pow(r, real(y)), real(y)*θ)
		}
		return Rect(math.Pow(r, real(y))*math.Exp(-imag(y)*θ), real(y)*θ+imag(y)*math.Log(r))
	case IsNaN(y):
		return NaN()
	case real(y) < 0 && imag(y) != 0:
		return Inf()
	}
	return complex(math.Pow(0, real(y)), 0)
}

func Sqrt(x complex128) complex128 {
	re, im := real(x), imag(x)
	if x == 0 || math.IsInf(im, 0) {
		return complex(math.Abs(im), im)
	}
	// Of the root's two parts, the larger can be had without cancellation.
	larger := math.Sqrt(math.Abs(re)/2 + Abs(x)/2)
	smaller := math.Abs(im) / (2 * larger)
	if re < 0 {
		larger, smaller = smaller, larger
	}
	return complex(larger, math.Copysign(smaller, im))
}

func Sinh(x complex128) complex128 {
	return complex(math.Sinh(real(x))*math.Cos(imag(x)), math.Cosh(real(x))*math.Sin(imag(x)))
}

func Cosh(x complex128) complex128 {
	return complex(math.Cosh(real(x))*math.Cos(imag(x)), math.Sinh(real(x))*math.Sin(imag(x)))
}

func Tanh(x complex128) complex128 {
	if math.Abs(real(x)) > 350 {
		return complex(math.Copysign(1, real(x)), 0*math.Sin(2*imag(x)))
	}
	sinh, cos := math.Sinh(real(x)), math.Cos(imag(x))
	divisor := sinh*sinh + cos*cos
	return complex(sinh*math.Cosh(real(x))/divisor, math.Sin(imag(x))*cos/divisor)
}

func Sin(x complex128) complex128 { return overI(Sinh(timesI(x))) }
func Cos(x complex128) complex128 { return Cosh(timesI(x)) }
func Tan(x complex128) complex128 { return overI(Tanh(timesI(x))) }

func Cot(x complex128) complex128 {
	if x == 0 {
		return Inf()
	}
	return 1 / Tan(x)
}

// Asin follows Kahan's "Branch Cuts for Complex Elementary Functions".
func Asin(x complex128) complex128 {
	below, above := Sqrt(complex(1-real(x), -imag(x))), Sqrt(complex(1+real(x), imag(x)))
	return complex(math.Atan2(real(x), real(below*above)), math.Asinh(imag(Conj(below)*above)))
}

func Acos(x complex128) complex128  { return complex(math.Pi/2-real(Asin(x)), -imag(Asin(x))) }
func Asinh(x complex128) complex128 { return overI(Asin(timesI(x))) }

func Acosh(x complex128) complex128 {
	return complex(math.Abs(imag(Acos(x))), math.Copysign(real(Acos(x)), imag(x)))
}

func Atanh(x complex128) complex128 {
	re, im := real(x), imag(x)
	return complex(math.Log1p(4*re/((1-re)*(1-re)+im*im))/4, math.Atan2(2*im, 1-re*re-im*im)/2)
}

func Atan(x complex128) complex128 { return overI(Atanh(timesI(x))) }
