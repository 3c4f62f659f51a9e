// Package md5 has MD5 of RFC 1321.
package md5

import (
	"hash"
	"internal/digest"
	"math"
)

const (
	BlockSize = digest.BlockSize
	Size      = 16
)

var (
	md5 = &digest.Algorithm{
		Size:         Size,
		Start:        [8]uint32{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476},
		LittleEndian: true,
		Compress:     compress,
	}
	rotations = [4][4]uint32{{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}}
	sines     = sineTable()
)

func sineTable() (table []uint32) {
	for i := range 64 {
		table = append(table, uint32(math.Abs(math.Sin(float64(i+1)))*0x1p32))
	}
	return table
}

func mix(step int, b, c, d uint32, words *[80]uint32) uint32 {
	switch step >> 4 {
	case 0:
		return (b&c | d&^b) + words[step]
	case 1:
		return (b&d | c&^d) + words[(5*step+1)&15]
	case 2:
		return (b ^ c ^ d) + words[(3*step+5)&15]
	}
	return (c ^ (b | ^d)) + words[7*step&15]
}

func compress(state *[8]uint32, words *[80]uint32) {
	a, b, c, d := state[0], state[1], state[2], state[3]
	for step, sine := range sines {
		a, b, c, d = d, b+digest.RotateLeft(a+mix(step, b, c, d, words)+sine, rotations[step>>4][step&3]), b, c
	}
	for i, word := range [...]uint32{a, b, c, d} {
		state[i] += word
	}
}

func New() hash.Hash             { return md5.New() }
func Sum(data []byte) [Size]byte { return [Size]byte(md5.Sum(data)) }
