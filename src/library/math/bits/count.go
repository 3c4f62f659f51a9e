// Package bits counts and moves the bits of unsigned integers.
package bits

const UintSize = 64

func Len32(x uint32) (n int)
func Len8(x uint8) int       { return Len32(uint32(x)) }
func Len16(x uint16) (n int) { return Len32(uint32(x)) }
func Len(x uint) int         { return Len64(uint64(x)) }

func Len64(x uint64) (n int) {
	if high := uint32(x >> 32); high != 0 {
		return 32 + Len32(high)
	}
	return Len32(uint32(x))
}

func LeadingZeros8(x uint8) int   { return 8 - Len8(x) }
func LeadingZeros16(x uint16) int { return 16 - Len16(x) }
func LeadingZeros32(x uint32) int { return 32 - Len32(x) }
func LeadingZeros64(x uint64) int { return 64 - Len64(x) }
func LeadingZeros(x uint) int     { return UintSize - Len(x) }

func TrailingZeros8(x uint8) int   { return min(8, TrailingZeros32(uint32(x))) }
func TrailingZeros16(x uint16) int { return min(16, TrailingZeros32(uint32(x))) }
func TrailingZeros32(x uint32) int { return Len32(^x & (x - 1)) }
func TrailingZeros(x uint) int     { return TrailingZeros64(uint64(x)) }

func TrailingZeros64(x uint64) int {
	if uint32(x) == 0 {
		return 32 + TrailingZeros32(uint32(x>>32))
	}
	return TrailingZeros32(uint32(x))
}

func OnesCount32(x uint32) int
func OnesCount8(x uint8) int   { return OnesCount32(uint32(x)) }
func OnesCount16(x uint16) int { return OnesCount32(uint32(x)) }
func OnesCount64(x uint64) int { return OnesCount32(uint32(x>>32)) + OnesCount32(uint32(x)) }
func OnesCount(x uint) int     { return OnesCount64(uint64(x)) }

func RotateLeft8(x uint8, k int) uint8    { return x<<(k&7) | x>>(-k&7) }
func RotateLeft16(x uint16, k int) uint16 { return x<<(k&15) | x>>(-k&15) }
func RotateLeft32(x uint32, k int) uint32 { return x<<(k&31) | x>>(-k&31) }
func RotateLeft64(x uint64, k int) uint64 { return x<<(k&63) | x>>(-k&63) }
func RotateLeft(x uint, k int) uint       { return uint(RotateLeft64(uint64(x), k)) }

func Reverse8(x uint8) uint8 {
	x = x&0x55<<1 | x&0xAA>>1
	x = x&0x33<<2 | x&0xCC>>2
	return x<<4 | x>>4
}

func Reverse16(x uint16) uint16 { return uint16(Reverse8(uint8(x)))<<8 | uint16(Reverse8(uint8(x>>8))) }

func Reverse32(x uint32) uint32 {
	return uint32(Reverse16(uint16(x)))<<16 | uint32(Reverse16(uint16(x>>16)))
}

func Reverse64(x uint64) uint64 {
	return uint64(Reverse32(uint32(x)))<<32 | uint64(Reverse32(uint32(x>>32)))
}

func Reverse(x uint) uint { return uint(Reverse64(uint64(x))) }

func ReverseBytes16(x uint16) uint16 { return RotateLeft16(x, 8) }

func ReverseBytes32(x uint32) uint32 {
	return RotateLeft32(x&0xFF00FF00, 8) | RotateLeft32(x&0x00FF00FF, 24)
}

func ReverseBytes64(x uint64) uint64 {
	return uint64(ReverseBytes32(uint32(x)))<<32 | uint64(ReverseBytes32(uint32(x>>32)))
}

func ReverseBytes(x uint) uint { return uint(ReverseBytes64(uint64(x))) }
