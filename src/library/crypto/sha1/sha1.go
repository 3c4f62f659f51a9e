// Package sha1 has SHA-1 of FIPS 180-4.
package sha1

import (
	"hash"
	"internal/digest"
)

const (
	BlockSize = digest.BlockSize
	Size      = 20
)

var sha1 = &digest.Algorithm{
	Size:     Size,
	Start:    [8]uint32{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0},
	Compress: compress,
}

func mix(t int, b, c, d uint32) uint32 {
	switch {
	case t < 20:
		return (b&c | d&^b) + 0x5a827999
	case t < 40:
		return (b ^ c ^ d) + 0x6ed9eba1
	case t < 60:
		return (b&c | d&(b|c)) + 0x8f1bbcdc
	}
	return (b ^ c ^ d) + 0xca62c1d6
}

func compress(state *[8]uint32, w *[80]uint32) {
	a, b, c, d, e := state[0], state[1], state[2], state[3], state[4]
	for t := range w {
		if t >= 16 {
			w[t] = digest.RotateLeft(w[t-3]^w[t-8]^w[t-14]^w[t-16], 1)
		}
		a, b, c, d, e = digest.RotateLeft(a, 5)+mix(t, b, c, d)+e+w[t], a, digest.RotateLeft(b, 30), c, d
	}
	for i, word := range [...]uint32{a, b, c, d, e} {
		state[i] += word
	}
}

func New() hash.Hash             { return sha1.New() }
func Sum(data []byte) [Size]byte { return [Size]byte(sha1.Sum(data)) }
