// Package fnv has the hash functions of Fowler, Noll and Vo.
package fnv

import "hash"

// A digest works in limbs of 16 bits, lowest first, which keeps every product a small number.
type digest struct {
	limbs []uint32
	*width
	xorFirst bool
}

// The prime of a width is 2^power + addend.
type width struct {
	basis  string
	power  int
	addend uint32
}

var (
	width32  = &width{"\x81\x1c\x9d\xc5", 24, 0x193}
	width64  = &width{"\xcb\xf2\x9c\xe4\x84\x22\x23\x25", 40, 0x1b3}
	width128 = &width{"\x6c\x62\x27\x2e\x07\xbb\x01\x42\x62\xb8\x21\x75\x62\x95\xc5\x8d", 88, 0x13b}
)

func start(w *width, xorFirst bool) *digest {
	d := &digest{width: w, xorFirst: xorFirst}
	d.Reset()
	return d
}

func New32() hash.Hash32  { return start(width32, false) }
func New32a() hash.Hash32 { return start(width32, true) }
func New64() hash.Hash64  { return start(width64, false) }
func New64a() hash.Hash64 { return start(width64, true) }
func New128() hash.Hash   { return start(width128, false) }
func New128a() hash.Hash  { return start(width128, true) }

func (d *digest) Size() int      { return len(d.basis) }
func (d *digest) BlockSize() int { return 1 }

func (d *digest) Reset() {
	d.limbs = nil
	for at := d.Size(); at > 0; at -= 2 {
		d.limbs = append(d.limbs, uint32(d.basis[at-2])<<8|uint32(d.basis[at-1]))
	}
}

func (d *digest) Clone() (hash.Cloner, error) {
	return &digest{append([]uint32(nil), d.limbs...), d.width, d.xorFirst}, nil
}

func (d *digest) multiply() {
	limbs, skipped := d.limbs, d.power/16
	for i := len(limbs) - 1; i >= 0; i-- {
		if limbs[i] *= d.addend; i >= skipped {
			limbs[i] += limbs[i-skipped] << (d.power % 16)
		}
	}
	carry := uint32(0)
	for i, limb := range limbs {
		limbs[i], carry = (limb+carry)&0xFFFF, (limb+carry)>>16
	}
}

func (d *digest) Write(p []byte) (int, error) {
	for _, c := range p {
		if !d.xorFirst {
			d.multiply()
		}
		d.limbs[0] ^= uint32(c)
		if d.xorFirst {
			d.multiply()
		}
	}
	return len(p), nil
}

func (d *digest) Sum(b []byte) []byte {
	for i := len(d.limbs) - 1; i >= 0; i-- {
		b = append(b, byte(d.limbs[i]>>8), byte(d.limbs[i]))
	}
	return b
}

func (d *digest) Sum32() uint32 { return d.limbs[1]<<16 | d.limbs[0] }
func (d *digest) Sum64() uint64 { return uint64(d.limbs[3]<<16|d.limbs[2])<<32 | uint64(d.Sum32()) }
