// Package random has what the two versions of math/rand share.
package random

import "math/bits"

// A Generator is xoshiro128**, by Blackman and Vigna. It needs 32-bit arithmetic only, which
// JavaScript does quickly.
type Generator struct{ a, b, c, d uint32 }

// entropy returns a number that differs from run to run.
func entropy() int64

func Unseeded() *Generator {
	g := &Generator{}
	g.Seed(entropy())
	return g
}

func (g *Generator) Seed(seed int64) {
	*g = Generator{uint32(seed), uint32(seed >> 32), 0x9E3779B9, 0x243F6A88}
	for range 32 {
		g.Uint32()
	} // Lets seeds that are alike drift apart.
}

func (g *Generator) Uint32() uint32 {
	scrambled, shifted := g.b*5, g.b<<9
	g.c ^= g.a
	g.d ^= g.b
	g.b ^= g.c
	g.a ^= g.d
	g.c ^= shifted
	g.d = g.d<<11 | g.d>>21
	return (scrambled<<7 | scrambled>>25) * 9
}

func (g *Generator) Uint64() uint64 { return uint64(g.Uint32())<<32 | uint64(g.Uint32()) }
func (g *Generator) Int63() int64   { return int64(g.Uint32()>>1)<<32 | int64(g.Uint32()) }

func (g *Generator) Float64() float64 {
	return (float64(g.Uint32()>>11)*0x1p32 + float64(g.Uint32())) * 0x1p-53
}

// Below returns a number from 0 up to but not including n.
func (g *Generator) Below(n uint64) uint64 {
	if n >= 1<<31 {
		return Below(g, n)
	}
	bound := uint32(n)
	for {
		// A draw from the last, incomplete round of bound numbers would favour the small ones.
		if draw := g.Uint32(); draw-draw%bound <= -bound {
			return uint64(draw % bound)
		}
	}
}

// Below is the same for any source, by Lemire's method.
func Below(source interface{ Uint64() uint64 }, n uint64) uint64 {
	if n&(n-1) == 0 {
		return source.Uint64() & (n - 1)
	}
	for {
		if result, rest := bits.Mul64(source.Uint64(), n); rest >= n || rest >= -n%n {
			return result
		}
	}
}
