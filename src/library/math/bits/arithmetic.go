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

func Mul(x, y uint) (hi, lo uint)
func Mul64(x, y uint64) (hi, lo uint64)

func Mul32(x, y uint32) (hi, lo uint32) { return uint32(uint64(x) * uint64(y) >> 32), x * y }

// divide divides the number whose halves have size bits each.
func divide(hi, lo, y uint64, size int) (quo, rem uint64)

type overflowError struct{}

func (overflowError) Error() string { return "runtime error: integer overflow" }
func (overflowError) RuntimeError() {}

func divideChecked[T uint | uint32 | uint64](hi, lo, y T, size int) (T, T) {
	// A zero divisor panics here, as any division does.
	if hi/y > 0 {
		panic(overflowError{})
	}
	quo, rem := divide(uint64(hi), uint64(lo), uint64(y), size)
	return T(quo), T(rem)
}

func Div(hi, lo, y uint) (quo, rem uint)       { return divideChecked(hi, lo, y, UintSize) }
func Div32(hi, lo, y uint32) (quo, rem uint32) { return divideChecked(hi, lo, y, 32) }
func Div64(hi, lo, y uint64) (quo, rem uint64) { return divideChecked(hi, lo, y, 64) }

func Rem(hi, lo, y uint) uint { return uint(Rem64(uint64(hi), uint64(lo), uint64(y))) }

func Rem32(hi, lo, y uint32) uint32 {
	_, rest := Div32(hi%y, lo, y)
	return rest
}

func Rem64(hi, lo, y uint64) uint64 {
	_, rest := Div64(hi%y, lo, y)
	return rest
}
