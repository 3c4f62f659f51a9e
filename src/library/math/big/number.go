package big

// A number is an integer of any size. Go sees 64 bits, but copying it and comparing it with a
// constant or another number work on all of it; only these natives may compute with it.
type number int

func add(x, y number) number
func subtract(x, y number) number
func multiply(x, y number) number
func quotient(x, y number) number
func remainder(x, y number) number
func and(x, y number) number
func or(x, y number) number
func xor(x, y number) number
func shiftLeft(x number, count uint) number
func shiftRight(x number, count uint) number
func power(x, y number) number
func commonDivisor(x, y number) number
func bitLength(magnitude number) int
func lowBits(x number) uint64
func fromUnsigned(x uint64) number
func toFloat(x number) (nearest float64, order int)

// toText and fromText know the bases up to 62; fromText takes digits only.
func toText(magnitude number, base int) string
func fromText(digits string, base int) (magnitude number, ok bool)

func negate(x number) number { return subtract(0, x) }
func not(x number) number    { return subtract(-1, x) }

func absolute(x number) number {
	if x < 0 {
		return negate(x)
	}
	return x
}

func nonzero(divisor number) number {
	if divisor == 0 {
		panic("division by zero")
	}
	return divisor
}

// modulus is Euclid's: never negative.
func modulus(x, y number) number {
	rest := remainder(x, nonzero(y))
	if rest < 0 {
		return add(rest, absolute(y))
	}
	return rest
}

// shifted multiplies by 2 to the power of count, and rounds down.
func shifted(x number, count int) number {
	if count < 0 {
		return shiftRight(x, uint(-count))
	}
	return shiftLeft(x, uint(count))
}

func withSign(magnitude number, negative bool) number {
	if negative {
		return negate(magnitude)
	}
	return magnitude
}
