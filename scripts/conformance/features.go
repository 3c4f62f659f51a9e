// Each feature that came after Go 1.0. It is compared under every version of the language.
package p

import "unsafe"

type Alias = int
type GenericAlias[T any] = []T
type List[T any] []T
type Pair[K comparable, V any] struct{}
type Number interface{ ~int | ~uint }
type Tilde interface{ ~int }
type OnlyInt interface{ int }
type Plain int
type OnlyPlain interface{ Plain }
type Keyed interface{ comparable }
type Either interface{ int | string }
type Reader interface{ Read() }
type AlsoReader interface{ Read() }
type Overlapping interface {
	Reader
	AlsoReader
}
type Repeating interface {
	Reader
	Read()
}
type EmbedsNumber interface{ Number }

func same[T any](x T) T                 { return x }
func second[A, B any](a A, b B) B       { return b }
func equal[T comparable](a, b T) bool   { return a == b }
func apply(f func(int) int)             {}
func applyAny[T any](f func(T) T, x T)  {}
func applyTwo(f func(int, bool) bool)   {}
func take[T any](x interface{ Get() T }) {}
func sum[T ~int | ~uint](x T)           {}

func (l List[T]) Len() int { return len(l) }
func (Plain) Get() int     { return 0 }
func (Plain) With[T any](x T) {}

type Inner struct{ Deep int }
type Middle struct{ Inner }
type Outer struct{ Middle }

func literals() {
	_ = 0b1
	_ = 0o7
	_ = 0O7
	_ = 1_000
	_ = 0x1p-2
	_ = 0x_1p-2
	_ = 0b1i
	_ = 0x1i
	_ = 0x1F
	_ = 1_0.5
	_ = 017
}

func shifts(s int, u uint) {
	const c int = 1
	_ = u << s
	_ = u << c
	_ = u << 1
	u >>= s
}

func builtins(s []int, m map[int]int, p *byte) {
	clear(m)
	_ = min(1, 2)
	_ = max(1, 2)
	_ = new(1)
	_ = new(s)
	_ = unsafe.Add(nil, 1)
	_ = unsafe.Slice(p, 1)
	_ = unsafe.SliceData(s)
	_ = unsafe.String(p, 1)
	_ = unsafe.StringData("")
	_ = (*[1]int)(s)
	_ = [1]int(s)
}

func ranges(n int, f func(func() bool)) {
	for range 10 {
	}
	for i := range n {
		_ = i
	}
	for range f {
	}
}

func generics() {
	var _ any
	var _ List[int]
	_ = List[int]{}
	var _ GenericAlias[int]
	_ = same[int]
	same[int](1)
	same(1)
	second[int](1, 2)
	var _ func(int) int = same
	var _ func(int, bool) bool = second[int]
	apply(same)
	apply(same[int])
	applyTwo(second[int])
	applyAny(same, 1)
	equal[any](1, 2)
	var _ Pair[error, int]
	var _ Pair[struct{ error }, int]
	take(Plain(0))
	equal(1, 2.5)
	Plain(0).With(1)
}

func returned() func(int) int { return same }

func everywhere(c chan func(int) int) {
	type F func(int) int
	_ = struct{ f F }{f: same}
	_ = struct{ f F }{same}
	_ = []F{same}
	_ = map[int]F{1: same}
	_ = F(same)
	c <- same
	_ = Outer{Deep: 1}
	_ = &Outer{Inner: Inner{}}
}
