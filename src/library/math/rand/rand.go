// Package rand makes pseudo-random numbers. A seed gives the same ones in every run, but not Go's.
package rand

import "internal/random"

type Source interface {
	Int63() int64
	Seed(seed int64)
}

type Source64 interface {
	Source
	Uint64() uint64
}

func NewSource(seed int64) Source {
	source := &random.Generator{}
	source.Seed(seed)
	return source
}

type Rand struct {
	source Source
	// The source again if it is this package's, which can do without 64-bit numbers.
	own *random.Generator
}

func New(src Source) *Rand {
	own, _ := src.(*random.Generator)
	return &Rand{src, own}
}

func (r *Rand) Seed(seed int64) { r.source.Seed(seed) }
func (r *Rand) Int63() int64    { return r.source.Int63() }
func (r *Rand) Int() int        { return int(r.Int63()) }
func (r *Rand) Int31() int32    { return int32(r.Uint32() >> 1) }

func (r *Rand) Uint32() uint32 {
	if r.own != nil {
		return r.own.Uint32()
	}
	return uint32(r.Int63() >> 31)
}

func (r *Rand) Uint64() uint64 {
	if wide, ok := r.source.(Source64); ok {
		return wide.Uint64()
	}
	return uint64(r.Uint32()) | uint64(r.Int63())<<32
}

func (r *Rand) below(n int64, caller string) int64 {
	if n <= 0 {
		panic("invalid argument to " + caller)
	}
	if r.own != nil {
		return int64(r.own.Below(uint64(n)))
	}
	for {
		draw, highest := r.Int63(), int64(1<<63-1)
		if n < 1<<31 && caller != "Int63n" {
			draw, highest = draw>>32, highest>>32
		}
		if draw-draw%n <= highest-(n-1) {
			return draw % n
		}
	}
}

func (r *Rand) Intn(n int) int       { return int(r.below(int64(n), "Intn")) }
func (r *Rand) Int31n(n int32) int32 { return int32(r.below(int64(n), "Int31n")) }
func (r *Rand) Int63n(n int64) int64 { return r.below(n, "Int63n") }

func (r *Rand) Float64() float64 {
	if r.own != nil {
		return r.own.Float64()
	}
	return min(float64(r.Int63())*0x1p-63, 1-0x1p-53)
}

func (r *Rand) Float32() float32                   { return min(float32(r.Float64()), 1-0x1p-24) }
func (r *Rand) NormFloat64() float64               { return random.Normal(r) }
func (r *Rand) ExpFloat64() float64                { return random.Exponential(r) }
func (r *Rand) Perm(n int) []int                   { return random.Permutation(n, r.Intn) }
func (r *Rand) Shuffle(n int, swap func(i, j int)) { random.Shuffle(n, r.Intn, swap) }

func (r *Rand) Read(p []byte) (n int, err error) {
	for i := range p {
		p[i] = byte(r.Uint32())
	}
	return len(p), nil
}

type Zipf struct {
	from          *Rand
	s, v, highest float64
}

func NewZipf(r *Rand, s float64, v float64, imax uint64) *Zipf {
	if s <= 1 || v < 1 {
		return nil
	}
	return &Zipf{r, s, v, float64(imax)}
}

func (z *Zipf) Uint64() uint64 {
	if z == nil {
		panic("rand: nil Zipf")
	}
	return random.Zipf(z.from, z.s, z.v, z.highest)
}

var shared = New(random.Unseeded())

// Seed has had no effect since Go 1.24.
func Seed(seed int64) {}

func Int() int                           { return shared.Int() }
func Int31() int32                       { return shared.Int31() }
func Int63() int64                       { return shared.Int63() }
func Uint32() uint32                     { return shared.Uint32() }
func Uint64() uint64                     { return shared.Uint64() }
func Intn(n int) int                     { return shared.Intn(n) }
func Int31n(n int32) int32               { return shared.Int31n(n) }
func Int63n(n int64) int64               { return shared.Int63n(n) }
func Float32() float32                   { return shared.Float32() }
func Float64() float64                   { return shared.Float64() }
func NormFloat64() float64               { return shared.NormFloat64() }
func ExpFloat64() float64                { return shared.ExpFloat64() }
func Perm(n int) []int                   { return shared.Perm(n) }
func Shuffle(n int, swap func(i, j int)) { shared.Shuffle(n, swap) }
func Read(p []byte) (n int, err error)   { return shared.Read(p) }
