// Package sha256 has SHA-256 and SHA-224 of FIPS 180-4.
package sha256

import (
	"hash"
	"internal/digest"
	"math"
)

const (
	BlockSize = digest.BlockSize
	Size      = 32
	Size224   = 28
)

var (
	roundConstants = fractionsOfPrimes(64, math.Cbrt)

	sha256 = &digest.Algorithm{Size: Size, Compress: compress, Start: [8]uint32(fractionsOfPrimes(8, math.Sqrt))}
	sha224 = &digest.Algorithm{Size: Size224, Compress: compress, Start: [8]uint32{
		0xc1059ed8, 0x367cd507, 0x3070dd17, 0xf70e5939, 0xffc00b31, 0x68581511, 0x64f98fa7, 0xbefa4fa4,
	}}
)

// fractionsOfPrimes gives the first 32 bits after the point in the roots of the first primes.
func fractionsOfPrimes(count int, root func(float64) float64) (fractions []uint32) {
	for n := 2; len(fractions) < count; n++ {
		divisor := 2
		for n%divisor != 0 {
			divisor++
		}
		if divisor == n {
			fractions = append(fractions, uint32(int64(root(float64(n))*0x1p32)))
		}
	}
	return fractions
}

func right(x, count uint32) uint32 { return digest.RotateLeft(x, 32-count) }

func compress(state *[8]uint32, w *[80]uint32) {
	a, b, c, d, e, f, g, h := state[0], state[1], state[2], state[3], state[4], state[5], state[6], state[7]
	for t, constant := range roundConstants {
		if t >= 16 {
			far, near := w[t-15], w[t-2]
			w[t] = w[t-16] + (right(far, 7) ^ right(far, 18) ^ far>>3) + w[t-7] + (right(near, 17) ^ right(near, 19) ^ near>>10)
		}
		chosen := h + (right(e, 6) ^ right(e, 11) ^ right(e, 25)) + (e&f | g&^e) + constant + w[t]
		majority := (right(a, 2) ^ right(a, 13) ^ right(a, 22)) + (a&b | c&(a|b))
		a, b, c, d, e, f, g, h = chosen+majority, a, b, c, d+chosen, e, f, g
	}
	for i, word := range [...]uint32{a, b, c, d, e, f, g, h} {
		state[i] += word
	}
}

func New() hash.Hash                   { return sha256.New() }
func New224() hash.Hash                { return sha224.New() }
func Sum256(data []byte) [Size]byte    { return [Size]byte(sha256.Sum(data)) }
func Sum224(data []byte) [Size224]byte { return [Size224]byte(sha224.Sum(data)) }
