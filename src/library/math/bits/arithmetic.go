package bits

func addWithCarry[T uint | uint32 | uint64](x, y, carry T) (sum, carryOut T) {
	if sum = x + y + carry; sum < x || sum == x && carry != 0 {
		return sum, 1
	}
	return sum, 0
}

func subtractWithBorrow[T uint | uint32 | uint64](x, y, borrow T) (difference, borrowOut T) {
	if x < y || x == y && borrow != 0 {
		borrowOut = 1
	}
	return x - y - borrow, borrowOut
}

func Add(x, y, carry uint) (sum, carryOut uint)       { return addWithCarry(x, y, carry) }
func Add32(x, y, carry uint32) (sum, carryOut uint32) { return addWithCarry(x, y, carry) }
func Add64(x, y, carry uint64) (sum, carryOut uint64) { return addWithCarry(x, y, carry) }

func Sub(x, y, borrow uint) (diff, borrowOut uint)       { return subtractWithBorrow(x, y, borrow) }
func Sub32(x, y, borrow uint32) (diff, borrowOut uint32) { return subtractWithBorrow(x, y, borrow) }
func Sub64(x, y, borrow uint64) (diff, borrowOut uint64) { return subtractWithBorrow(x, y, borrow) }

func Mul(x, y uint) (hi, lo uint) {
	high, low := Mul64(uint64(x), uint64(y))
	return uint(high), uint(low)
}

func Mul64(x, y uint64) (hi, lo uint64) {
	a, b, c, d := x>>32, uint64(uint32(x)), y>>32, uint64(uint32(y))
	inner := b*c + b*d>>32
	outer := a*d + uint64(uint32(inner))
	return a*c + inner>>32 + outer>>32, x * y
}

func Mul32(x, y uint32) (hi, lo uint32) { return uint32(uint64(x) * uint64(y) >> 32), x * y }

// divideStep brings down 32 more bits, as in long division. A float gives the digit, or one less.
func divideStep(rest uint64, next uint32, y uint64) (digit, left uint64) {
	estimate := (float64(rest)*(1<<32) + float64(next)) / float64(y)
	digit = uint64(max(estimate-0.25, 0))
	left = (rest<<32 | uint64(next)) - digit*y
	// What is left can pass 64 bits, and then looks far less than the estimate says.
	if left >= y || estimate-float64(digit) > 0.75 && left < y/2 {
		return digit + 1, left - y
	}
	return digit, left
}

type overflowError struct{}

func (overflowError) Error() string { return "runtime error: integer overflow" }
func (overflowError) RuntimeError() {}

func checkDivision(hi, y uint64) {
	// A zero divisor panics here, as any division does.
	if hi >= y && hi/y > 0 {
		panic(overflowError{})
	}
}

func Div(hi, lo, y uint) (quo, rem uint) {
	quotient, rest := Div64(uint64(hi), uint64(lo), uint64(y))
	return uint(quotient), uint(rest)
}

func Div32(hi, lo, y uint32) (quo, rem uint32) {
	checkDivision(uint64(hi), uint64(y))
	digit, left := divideStep(uint64(hi), lo, uint64(y))
	return uint32(digit), uint32(left)
}

func Div64(hi, lo, y uint64) (quo, rem uint64) {
	checkDivision(hi, y)
	first, rest := divideStep(hi, uint32(lo>>32), y)
	second, rest := divideStep(rest, uint32(lo), y)
	return first<<32 | second, rest
}

func Rem(hi, lo, y uint) uint { return uint(Rem64(uint64(hi), uint64(lo), uint64(y))) }

func Rem32(hi, lo, y uint32) uint32 {
	_, rest := Div32(hi%y, lo, y)
	return rest
}

func Rem64(hi, lo, y uint64) uint64 {
	_, rest := Div64(hi%y, lo, y)
	return rest
}
