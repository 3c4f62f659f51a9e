package big

import "math/rand"

// product multiplies by halves, which keeps the two factors of a size.
func product(from, to int64) number {
	if from >= to {
		return number(from)
	}
	middle := from + (to-from)/2
	return multiply(product(from, middle), product(middle+1, to))
}

func (z *Int) MulRange(a, b int64) *Int {
	switch {
	case a > b:
		return z.become(1)
	case a <= 0 && b >= 0:
		return z.become(0)
	}
	return z.become(product(a, b))
}

func (z *Int) Binomial(n, k int64) *Int {
	if k < 0 || k > n {
		return z.become(0)
	}
	k = min(k, n-k)
	return z.Quo(new(Int).MulRange(n-k+1, n), new(Int).MulRange(1, k))
}

func (z *Int) Sqrt(x *Int) *Int {
	if x.value < 0 {
		panic("square root of negative number")
	}
	root := shiftLeft(1, uint(x.BitLen()+1)/2)
	for multiply(root, root) > x.value {
		root = shiftRight(add(root, quotient(x.value, root)), 1)
	}
	return z.become(root)
}

func modularPower(x, y, m number) number {
	result := modulus(1, m)
	for _, bit := range toText(y, 2) {
		if result = modulus(multiply(result, result), m); bit == '1' {
			result = modulus(multiply(result, x), m)
		}
	}
	return result
}

func (z *Int) Exp(x, y, m *Int) *Int {
	if m == nil || m.value == 0 {
		return z.become(power(x.value, max(y.value, 0)))
	}
	if y.value < 0 {
		if x = new(Int).ModInverse(x, m); x == nil {
			return nil
		}
	}
	return z.become(modularPower(x.value, absolute(y.value), m.value))
}

func (z *Int) GCD(x, y, a, b *Int) *Int {
	if x == nil && y == nil {
		z.value = commonDivisor(absolute(a.value), absolute(b.value))
		return z
	}
	// Each of the two is its factor times |a|, plus some multiple of b.
	divisor, next := absolute(a.value), absolute(b.value)
	factor, nextFactor := number(1), number(0)
	for next != 0 {
		times := quotient(divisor, next)
		divisor, next = next, remainder(divisor, next)
		factor, nextFactor = nextFactor, subtract(factor, multiply(times, nextFactor))
	}
	factor = multiply(factor, number(a.Sign()))
	other := number(0)
	if b.value != 0 {
		other = quotient(subtract(divisor, multiply(factor, a.value)), b.value)
	}
	if x != nil {
		x.value = factor
	}
	if y != nil {
		y.value = other
	}
	return z.become(divisor)
}

func (z *Int) ModInverse(g, n *Int) *Int {
	var inverse Int
	if new(Int).GCD(&inverse, nil, g, n).value != 1 {
		return nil
	}
	return z.Mod(&inverse, n)
}

func Jacobi(x, y *Int) int {
	if y.Bit(0) == 0 {
		panic("big: invalid 2nd argument to Int.Jacobi: need odd integer but got " + y.String())
	}
	symbol, bottom := 1, absolute(y.value)
	if x.value < 0 && y.value < 0 {
		symbol = -1
	}
	for top := modulus(x.value, bottom); top != 0; top, bottom = remainder(bottom, top), top {
		twos, residue := trailingZeros(top), and(bottom, 7)
		top = shiftRight(top, twos)
		if twos%2 == 1 && (residue == 3 || residue == 5) {
			symbol = -symbol
		}
		if and(top, 3) == 3 && residue%4 == 3 {
			symbol = -symbol
		}
	}
	if bottom != 1 {
		return 0
	}
	return symbol
}

// ModSqrt is the method of Tonelli and Shanks.
func (z *Int) ModSqrt(x, p *Int) *Int {
	switch Jacobi(x, p) {
	case -1:
		return nil
	case 0:
		return z.become(0)
	}
	times := func(a, b number) number { return modulus(multiply(a, b), p.value) }
	twos := trailingZeros(subtract(p.value, 1))
	odd, nonresidue := shiftRight(p.value, twos), NewInt(2)
	for Jacobi(nonresidue, p) != -1 {
		nonresidue.value = add(nonresidue.value, 1)
	}
	root, excess := modularPower(x.value, shiftRight(add(odd, 1), 1), p.value), modularPower(x.value, odd, p.value)
	for step := modularPower(nonresidue.value, odd, p.value); twos > 1; twos-- {
		if modularPower(excess, shiftLeft(1, twos-2), p.value) != 1 {
			root, excess = times(root, step), times(excess, times(step, step))
		}
		step = times(step, step)
	}
	return z.become(root)
}

// ProbablyPrime is the test of Miller and Rabin. The first 13 primes decide every number below 3×10²⁴.
func (x *Int) ProbablyPrime(n int) bool {
	if n < 0 {
		panic("negative n for ProbablyPrime")
	}
	if x.value < 2 {
		return false
	}
	for _, prime := range []number{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41} {
		if remainder(x.value, prime) == 0 || witnesses(prime, x.value) {
			return x.value == prime
		}
	}
	if x.BitLen() <= 80 {
		return true
	}
	source := rand.New(rand.NewSource(x.Int64()))
	for range max(n, 8) {
		if witnesses(max(2, new(Int).Rand(source, x).value), x.value) {
			return false
		}
	}
	return true
}

// witnesses says whether base proves the odd number n composite.
func witnesses(base, n number) bool {
	last := subtract(n, 1)
	twos := trailingZeros(last)
	square := modularPower(base, shiftRight(last, twos), n)
	if square == 1 {
		return false
	}
	for range twos {
		if square == last {
			return false
		}
		square = modulus(multiply(square, square), n)
	}
	return true
}

func (z *Int) Rand(rnd *rand.Rand, n *Int) *Int {
	if n.value <= 0 {
		return z.become(0)
	}
	// The spare bytes make the bias of the remainder too small to see.
	random := make([]byte, n.BitLen()/8+16)
	rnd.Read(random)
	return z.Mod(new(Int).SetBytes(random), n)
}
