package rand

import (
	"errors"
	"math/bits"
)

// A ChaCha8 is the ChaCha8Rand generator of C2SP. Each key gives 16 blocks, interleaved four at a
// time; their last 32 bytes are the next key.
type ChaCha8 struct {
	key    [32]byte
	stream []uint32
	// How many 64-bit numbers of the stream are spent.
	used int
	// Bytes of a number that Read has begun.
	leftover []byte
}

const numbersPerKey = 124

func NewChaCha8(seed [32]byte) *ChaCha8 { return &ChaCha8{key: seed} }

func (c *ChaCha8) Seed(seed [32]byte) { *c = ChaCha8{key: seed} }

func quarterRound(x *[16]uint32, a, b, c, d int) {
	for _, turns := range [][2]int{{16, 12}, {8, 7}} {
		x[a] += x[b]
		x[d] = bits.RotateLeft32(x[d]^x[a], turns[0])
		x[c] += x[d]
		x[b] = bits.RotateLeft32(x[b]^x[c], turns[1])
	}
}

func (c *ChaCha8) fill() {
	start := [16]uint32{0x61707865, 0x3320646e, 0x79622d32, 0x6b206574}
	for i, b := range c.key {
		start[4+i/4] |= uint32(b) << (8 * (i % 4))
	}
	c.stream = make([]uint32, 16*16)
	for block := range 16 {
		x := start
		x[12] = uint32(block)
		for round := range 8 {
			slant := round % 2
			for i := range 4 {
				quarterRound(&x, i, 4+(i+slant)%4, 8+(i+2*slant)%4, 12+(i+3*slant)%4)
			}
		}
		for i, word := range x {
			if i >= 4 {
				word += start[i]
			}
			c.stream[block/4*64+i*4+block%4] = word
		}
	}
}

func (c *ChaCha8) Uint64() uint64 {
	if c.stream == nil {
		c.fill()
	}
	if c.used == numbersPerKey {
		for i := range c.key {
			c.key[i] = byte(c.stream[2*numbersPerKey+i/4] >> (8 * (i % 4)))
		}
		c.fill()
		c.used = 0
	}
	c.used++
	return uint64(c.stream[2*c.used-1])<<32 | uint64(c.stream[2*c.used-2])
}

func (c *ChaCha8) Read(p []byte) (n int, err error) {
	for i := range p {
		if len(c.leftover) == 0 {
			c.leftover = appendWord(nil, bits.ReverseBytes64(c.Uint64()))
		}
		p[i], c.leftover = c.leftover[0], c.leftover[1:]
	}
	return len(p), nil
}

func (c *ChaCha8) AppendBinary(b []byte) ([]byte, error) {
	if len(c.leftover) > 0 {
		b = append(append(append(b, "readbuf:"...), byte(len(c.leftover))), c.leftover...)
	}
	return append(appendWord(append(b, "chacha8:"...), uint64(c.used)), c.key[:]...), nil
}

func (c *ChaCha8) MarshalBinary() ([]byte, error) { return c.AppendBinary(nil) }

func (c *ChaCha8) UnmarshalBinary(data []byte) error {
	var leftover []byte
	if len(data) > 8 && string(data[:8]) == "readbuf:" {
		end := 9 + int(data[8])
		if end > len(data) {
			return errors.New("invalid ChaCha8 Read buffer encoding")
		}
		leftover, data = append(leftover, data[9:end]...), data[end:]
	}
	if len(data) != 48 || string(data[:8]) != "chacha8:" || readWord(data[8:]) > numbersPerKey {
		return errors.New("invalid ChaCha8 encoding")
	}
	*c = ChaCha8{key: [32]byte(data[16:]), used: int(readWord(data[8:])), leftover: leftover}
	return nil
}
