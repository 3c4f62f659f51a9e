package chacha8rand

import "math/bits"

// The words of a row of the state are taken as columns, and then as diagonals.
var quarters = [8][4]int{
	{0, 4, 8, 12}, {1, 5, 9, 13}, {2, 6, 10, 14}, {3, 7, 11, 15},
	{0, 5, 10, 15}, {1, 6, 11, 12}, {2, 7, 8, 13}, {3, 4, 9, 14},
}

func scramble(x *[16]uint32) {
	step := func(sum, addend, mixed, rotation int) {
		x[sum] += x[addend]
		x[mixed] = bits.RotateLeft32(x[mixed]^x[sum], rotation)
	}
	for range 4 {
		for _, q := range quarters {
			step(q[0], q[1], q[3], 16)
			step(q[2], q[3], q[1], 12)
			step(q[0], q[1], q[3], 8)
			step(q[2], q[3], q[1], 7)
		}
	}
}

// block makes four blocks and interleaves their words, as c2sp.org/chacha8rand lays down.
func block(seed *[4]uint64, blocks *[32]uint64, counter uint32) {
	start := [16]uint32{0x61707865, 0x3320646e, 0x79622d32, 0x6b206574}
	for i, word := range seed {
		start[4+2*i], start[5+2*i] = uint32(word), uint32(word>>32)
	}
	var words [64]uint32
	for lane := range 4 {
		x := start
		x[12] = counter + uint32(lane)
		scramble(&x)
		for i, word := range x {
			if 4 <= i && i < 12 {
				word += start[i]
			}
			words[4*i+lane] = word
		}
	}
	for i := range blocks {
		blocks[i] = uint64(words[2*i]) | uint64(words[2*i+1])<<32
	}
}
