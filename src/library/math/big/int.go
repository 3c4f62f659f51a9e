// Package big has integers of any size, which are JavaScript's own, and fractions and floats made of them.
package big

import (
	"cmp"
	"math"
)

type Int struct{ value number }

type Word uint

func NewInt(x int64) *Int { return &Int{number(x)} }

func (z *Int) become(value number) *Int {
	z.value = value
	return z
}

func (z *Int) Set(x *Int) *Int         { return z.become(x.value) }
func (z *Int) SetInt64(x int64) *Int   { return z.become(number(x)) }
func (z *Int) SetUint64(x uint64) *Int { return z.become(fromUnsigned(x)) }

func (x *Int) Int64() int64   { return int64(lowBits(x.value)) }
func (x *Int) Uint64() uint64 { return lowBits(absolute(x.value)) }
func (x *Int) IsInt64() bool  { return math.MinInt64 <= x.value && x.value <= math.MaxInt64 }
func (x *Int) IsUint64() bool { return fromUnsigned(x.Uint64()) == x.value }

func (x *Int) Float64() (float64, Accuracy) {
	nearest, order := toFloat(x.value)
	return nearest, Accuracy(order)
}

func (x *Int) Sign() int          { return cmp.Compare(x.value, 0) }
func (x *Int) Cmp(y *Int) (r int) { return cmp.Compare(x.value, y.value) }
func (x *Int) CmpAbs(y *Int) int  { return cmp.Compare(absolute(x.value), absolute(y.value)) }

func (z *Int) Abs(x *Int) *Int    { return z.become(absolute(x.value)) }
func (z *Int) Neg(x *Int) *Int    { return z.become(negate(x.value)) }
func (z *Int) Add(x, y *Int) *Int { return z.become(add(x.value, y.value)) }
func (z *Int) Sub(x, y *Int) *Int { return z.become(subtract(x.value, y.value)) }
func (z *Int) Mul(x, y *Int) *Int { return z.become(multiply(x.value, y.value)) }
func (z *Int) Quo(x, y *Int) *Int { return z.become(quotient(x.value, nonzero(y.value))) }
func (z *Int) Rem(x, y *Int) *Int { return z.become(remainder(x.value, nonzero(y.value))) }
func (z *Int) Mod(x, y *Int) *Int { return z.become(modulus(x.value, y.value)) }

func (z *Int) Div(x, y *Int) *Int {
	return z.become(quotient(subtract(x.value, modulus(x.value, y.value)), y.value))
}

func (z *Int) QuoRem(x, y, r *Int) (*Int, *Int) {
	rest := new(Int).Rem(x, y)
	return z.Quo(x, y), r.Set(rest)
}

func (z *Int) DivMod(x, y, m *Int) (*Int, *Int) {
	rest := new(Int).Mod(x, y)
	return z.Div(x, y), m.Set(rest)
}

func (z *Int) Divide(x, y, r *Int, mode RoundingMode) (*Int, *Int) {
	if mode != Trunc && mode != Floor && mode != Round && mode != Ceil {
		panic("unsupported rounding mode")
	}
	negative := (x.value < 0) != (nonzero(y.value) < 0)
	whole, _ := mode.divide(absolute(x.value), absolute(y.value), negative)
	whole = withSign(whole, negative)
	rest := subtract(x.value, multiply(y.value, whole))
	if z != nil {
		z.value = whole
	}
	if r != nil {
		r.value = rest
	}
	return z, r
}

func (z *Int) Not(x *Int) *Int         { return z.become(not(x.value)) }
func (z *Int) And(x, y *Int) *Int      { return z.become(and(x.value, y.value)) }
func (z *Int) AndNot(x, y *Int) *Int   { return z.become(and(x.value, not(y.value))) }
func (z *Int) Or(x, y *Int) *Int       { return z.become(or(x.value, y.value)) }
func (z *Int) Xor(x, y *Int) *Int      { return z.become(xor(x.value, y.value)) }
func (z *Int) Lsh(x *Int, n uint) *Int { return z.become(shiftLeft(x.value, n)) }
func (z *Int) Rsh(x *Int, n uint) *Int { return z.become(shiftRight(x.value, n)) }

func (x *Int) BitLen() int            { return bitLength(absolute(x.value)) }
func (x *Int) TrailingZeroBits() uint { return trailingZeros(x.value) }

func trailingZeros(x number) uint { return uint(max(0, bitLength(and(x, negate(x)))-1)) }

func position(i int) uint {
	if i < 0 {
		panic("negative bit index")
	}
	return uint(i)
}

func (x *Int) Bit(i int) uint { return uint(and(shiftRight(x.value, position(i)), 1)) }

func (z *Int) SetBit(x *Int, i int, b uint) *Int {
	if b > 1 {
		panic("set bit is not 0 or 1")
	}
	if x.Bit(i) == b {
		return z.Set(x)
	}
	return z.become(xor(x.value, shiftLeft(1, position(i))))
}

func (x *Int) Bits() (words []Word) {
	for rest := absolute(x.value); rest > 0; rest = shiftRight(rest, 64) {
		words = append(words, Word(lowBits(rest)))
	}
	return words
}

func (z *Int) SetBits(abs []Word) *Int {
	z.value = 0
	for i, word := range abs {
		z.value = or(z.value, shiftLeft(fromUnsigned(uint64(word)), uint(64*i)))
	}
	return z
}

func (x *Int) Bytes() []byte { return x.FillBytes(make([]byte, (x.BitLen()+7)/8)) }

func (x *Int) FillBytes(buf []byte) []byte {
	if x.BitLen() > 8*len(buf) {
		panic("math/big: buffer too small to fit value")
	}
	words := x.Bits()
	clear(buf)
	for i := range min(len(buf), 8*len(words)) {
		buf[len(buf)-1-i] = byte(words[i/8] >> (8 * (i % 8)))
	}
	return buf
}

func (z *Int) SetBytes(buf []byte) *Int {
	words := make([]Word, (len(buf)+7)/8)
	for i := range buf {
		words[i/8] |= Word(buf[len(buf)-1-i]) << (8 * (i % 8))
	}
	return z.SetBits(words)
}
