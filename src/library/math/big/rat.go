package big

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// A Rat is in lowest terms. A denominator of 0, as in the zero Rat, stands for 1.
type Rat struct{ a, b Int }

func NewRat(a, b int64) *Rat { return new(Rat).SetFrac64(a, b) }

func (x *Rat) top() number    { return x.a.value }
func (x *Rat) bottom() number { return max(x.b.value, 1) }

func (z *Rat) become(top, bottom number) *Rat {
	divisor := new(Int).GCD(nil, nil, &Int{top}, &Int{nonzero(bottom)}).value
	if bottom < 0 {
		divisor = negate(divisor)
	}
	z.a.value, z.b.value = quotient(top, divisor), quotient(bottom, divisor)
	return z
}

func (z *Rat) Set(x *Rat) *Rat           { return z.become(x.top(), x.bottom()) }
func (z *Rat) SetFrac(a, b *Int) *Rat    { return z.become(a.value, b.value) }
func (z *Rat) SetFrac64(a, b int64) *Rat { return z.become(number(a), number(b)) }
func (z *Rat) SetInt(x *Int) *Rat        { return z.become(x.value, 1) }
func (z *Rat) SetInt64(x int64) *Rat     { return z.become(number(x), 1) }
func (z *Rat) SetUint64(x uint64) *Rat   { return z.become(fromUnsigned(x), 1) }
func (z *Rat) Abs(x *Rat) *Rat           { return z.become(absolute(x.top()), x.bottom()) }
func (z *Rat) Neg(x *Rat) *Rat           { return z.become(negate(x.top()), x.bottom()) }
func (z *Rat) Inv(x *Rat) *Rat           { return z.become(x.bottom(), x.top()) }
func (z *Rat) Sub(x, y *Rat) *Rat        { return z.Add(x, &Rat{Int{negate(y.top())}, y.b}) }
func (z *Rat) Quo(x, y *Rat) *Rat        { return z.Mul(x, new(Rat).Inv(y)) }
func (x *Rat) Sign() int                 { return x.a.Sign() }
func (x *Rat) IsInt() bool               { return x.bottom() == 1 }
func (x *Rat) Num() *Int                 { return &x.a }

func (x *Rat) Denom() *Int {
	if x.b.value == 0 {
		return NewInt(1)
	}
	return &x.b
}

func (x *Rat) Cmp(y *Rat) int {
	return (&Int{multiply(x.top(), y.bottom())}).Cmp(&Int{multiply(y.top(), x.bottom())})
}

func (z *Rat) Add(x, y *Rat) *Rat {
	return z.become(add(multiply(x.top(), y.bottom()), multiply(y.top(), x.bottom())), multiply(x.bottom(), y.bottom()))
}

func (z *Rat) Mul(x, y *Rat) *Rat {
	return z.become(multiply(x.top(), y.top()), multiply(x.bottom(), y.bottom()))
}

// scale multiplies by base to the power of exponent.
func (z *Rat) scale(base number, exponent int) *Rat {
	return z.become(multiply(z.top(), power(base, number(max(exponent, 0)))), multiply(z.bottom(), power(base, number(max(-exponent, 0)))))
}

func (z *Rat) SetFloat64(f float64) *Rat {
	if math.IsInf(f, 0) || math.IsNaN(f) {
		return nil
	}
	fraction, exponent := math.Frexp(f)
	return z.SetInt64(int64(fraction*(1<<53))).scale(2, exponent-53)
}

// nearest lets strconv round. No boundary between two floats has more decimals than are written
// here, and a last 1 stands for all that follow.
func (x *Rat) nearest(bitSize int) (f float64, exact bool) {
	const decimals = 1075
	scaled := multiply(x.top(), power(10, decimals))
	digits, last := (&Int{quotient(absolute(scaled), x.bottom())}).String(), "0"
	if remainder(scaled, x.bottom()) != 0 {
		last = "1"
	}
	f, _ = strconv.ParseFloat(digits+last+"e-"+strconv.Itoa(decimals+1), bitSize)
	f = math.Copysign(f, float64(x.Sign()))
	return f, !math.IsInf(f, 0) && x.Cmp(new(Rat).SetFloat64(f)) == 0
}

func (x *Rat) Float64() (f float64, exact bool) { return x.nearest(64) }

func (x *Rat) Float32() (f float32, exact bool) {
	wide, exact := x.nearest(32)
	return float32(wide), exact
}

func (x *Rat) String() string { return x.a.String() + "/" + x.Denom().String() }

func (x *Rat) RatString() string { return strings.TrimSuffix(x.String(), "/1") }

// FloatString rounds halves away from zero.
func (x *Rat) FloatString(prec int) string {
	prec = max(prec, 0)
	doubled := quotient(multiply(shiftLeft(absolute(x.top()), 1), power(10, number(prec))), x.bottom())
	digits := toText(shiftRight(add(doubled, 1), 1), 10)
	digits = strings.Repeat("0", max(prec+1-len(digits), 0)) + digits
	if x.Sign() < 0 {
		digits = "-" + digits
	}
	return strings.TrimSuffix(digits[:len(digits)-prec]+"."+digits[len(digits)-prec:], ".")
}

func (z *Rat) SetString(s string) (*Rat, bool) {
	if top, bottom, isFraction := strings.Cut(s, "/"); isFraction {
		a, okA := new(Int).SetString(top, 0)
		b, okB := new(Int).SetString(bottom, 0)
		if !okA || !okB || b.Sign() == 0 || strings.ContainsAny(bottom, "+-") {
			return nil, false
		}
		return z.SetFrac(a, b), true
	}
	l, err := readLiteral(s, 0)
	switch {
	case err == nil && l.digits == 0:
		return z.SetInt64(0), true
	case err != nil, max(l.fives, -l.fives) > 1e6, max(l.twos, -l.twos) > 1e7:
		return nil, false
	}
	return z.become(withSign(l.digits, l.negative), 1).scale(5, l.fives).scale(2, l.twos), true
}

// FloatPrec counts the factors of ten that it takes to clear the twos and fives from the denominator.
func (x *Rat) FloatPrec() (n int, exact bool) {
	for rest := x.Denom(); ; n++ {
		common := new(Int).GCD(nil, nil, rest, NewInt(10))
		if common.value == 1 {
			return n, rest.value == 1
		}
		rest = new(Int).Quo(rest, common)
	}
}

func (x *Rat) AppendText(b []byte) ([]byte, error)   { return append(b, x.RatString()...), nil }
func (x *Rat) MarshalText() (text []byte, err error) { return x.AppendText(nil) }

func (z *Rat) UnmarshalText(text []byte) error {
	if _, ok := z.SetString(string(text)); !ok {
		return errors.New("math/big: cannot unmarshal " + strconv.Quote(string(text)) + " into a *big.Rat")
	}
	return nil
}
