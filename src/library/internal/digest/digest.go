// Package digest has what MD5, SHA-1 and SHA-256 share: blocks of sixteen words, and their padding.
package digest

import "hash"

const BlockSize = 64

type Algorithm struct {
	Size         int
	Start        [8]uint32
	LittleEndian bool
	// The words after the first sixteen are room to work in.
	Compress func(state *[8]uint32, words *[80]uint32)
}

type digest struct {
	algorithm *Algorithm
	state     [8]uint32
	words     [80]uint32
	length    int
}

func (a *Algorithm) New() hash.Hash { return &digest{algorithm: a, state: a.Start} }

func (a *Algorithm) Sum(data []byte) []byte {
	h := a.New()
	h.Write(data)
	return h.Sum(nil)
}

// shift says where the ith byte of a number of that many bytes lies.
func (a *Algorithm) shift(i, size int) int {
	if a.LittleEndian {
		return 8 * (i % size)
	}
	return 8 * (size - 1 - i%size)
}

func (d *digest) Size() int      { return d.algorithm.Size }
func (d *digest) BlockSize() int { return BlockSize }
func (d *digest) Reset()         { *d = digest{algorithm: d.algorithm, state: d.algorithm.Start} }

func (d *digest) add(c byte) {
	at := d.length % BlockSize
	d.words[at>>2] |= uint32(c) << d.algorithm.shift(at, 4)
	if d.length++; at == BlockSize-1 {
		d.algorithm.Compress(&d.state, &d.words)
		for i := range 16 {
			d.words[i] = 0
		}
	}
}

func (d *digest) Write(p []byte) (int, error) {
	for _, c := range p {
		d.add(c)
	}
	return len(p), nil
}

func (d *digest) Sum(b []byte) []byte {
	padded := *d
	for padded.add(0x80); padded.length%BlockSize != BlockSize-8; {
		padded.add(0)
	}
	for i := range 8 {
		padded.add(byte(d.length * 8 >> d.algorithm.shift(i, 8)))
	}
	for i := range d.Size() {
		b = append(b, byte(padded.state[i/4]>>d.algorithm.shift(i, 4)))
	}
	return b
}

func RotateLeft(x, count uint32) uint32 { return x<<count | x>>(32-count) }
