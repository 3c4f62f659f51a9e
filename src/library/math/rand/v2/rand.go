// Package rand makes pseudo-random numbers.
package rand

import "internal/random"

type Source interface{ Uint64() uint64 }

type Rand struct{ source Source }

func New(src Source) *Rand { return &Rand{src} }

func (r *Rand) Uint64() uint64 { return r.source.Uint64() }
func (r *Rand) Uint() uint     { return uint(r.Uint64()) }
func (r *Rand) Uint32() uint32 { return uint32(r.Uint64() >> 32) }
func (r *Rand) Int64() int64   { return int64(r.Uint64() << 1 >> 1) }
func (r *Rand) Int() int       { return int(r.Int64()) }
func (r *Rand) Int32() int32   { return int32(r.Uint32() >> 1) }

type intType interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}

func below[T intType](r *Rand, n T, caller string) T {
	if n <= 0 {
		panic("invalid argument to " + caller)
	}
	if r == shared {
		return T(generator.Below(uint64(n)))
	}
	return T(random.Below(r.source, uint64(n)))
}

func (r *Rand) IntN(n int) int          { return below(r, n, "IntN") }
func (r *Rand) Int32N(n int32) int32    { return below(r, n, "Int32N") }
func (r *Rand) Int64N(n int64) int64    { return below(r, n, "Int64N") }
func (r *Rand) UintN(n uint) uint       { return below(r, n, "UintN") }
func (r *Rand) Uint32N(n uint32) uint32 { return below(r, n, "Uint32N") }
func (r *Rand) Uint64N(n uint64) uint64 { return below(r, n, "Uint64N") }

func (r *Rand) N[Int intType](n Int) Int { return below(r, n, "N") }

func (r *Rand) Float64() float64                   { return float64(r.Uint64()&(1<<53-1)) * 0x1p-53 }
func (r *Rand) Float32() float32                   { return float32(r.Uint32()%(1<<24)) * 0x1p-24 }
func (r *Rand) NormFloat64() float64               { return random.Normal(r) }
func (r *Rand) ExpFloat64() float64                { return random.Exponential(r) }
func (r *Rand) Perm(n int) []int                   { return random.Permutation(n, r.IntN) }
func (r *Rand) Shuffle(n int, swap func(i, j int)) { random.Shuffle(n, r.IntN, swap) }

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

var (
	generator = random.Unseeded()
	shared    = New(generator)
)

func N[Int intType](n Int) Int { return below(shared, n, "N") }

func Int() int                           { return shared.Int() }
func Int32() int32                       { return int32(generator.Uint32() >> 1) }
func Int64() int64                       { return shared.Int64() }
func Uint() uint                         { return shared.Uint() }
func Uint32() uint32                     { return generator.Uint32() }
func Uint64() uint64                     { return shared.Uint64() }
func IntN(n int) int                     { return shared.IntN(n) }
func Int32N(n int32) int32               { return shared.Int32N(n) }
func Int64N(n int64) int64               { return shared.Int64N(n) }
func UintN(n uint) uint                  { return shared.UintN(n) }
func Uint32N(n uint32) uint32            { return shared.Uint32N(n) }
func Uint64N(n uint64) uint64            { return shared.Uint64N(n) }
func Float32() float32                   { return float32(generator.Uint32()>>8) * 0x1p-24 }
func Float64() float64                   { return generator.Float64() }
func NormFloat64() float64               { return random.Normal(generator) }
func ExpFloat64() float64                { return random.Exponential(generator) }
func Perm(n int) []int                   { return shared.Perm(n) }
func Shuffle(n int, swap func(i, j int)) { shared.Shuffle(n, swap) }
