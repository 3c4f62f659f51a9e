// Values that the compiler keeps in parts, and calls that it writes into their callers.
package main

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"reflect"
	"runtime"
	"strconv"
)

type stack struct {
	items []int
	total uint64
}

func (s *stack) push(v int) { s.items = append(s.items, v); s.total += uint64(v) << 60 }

type vector struct{ x, y float64 }

func (v vector) turned() vector { v.x, v.y = -v.y, v.x; return v }

var (
	seed  uint64 = 1 << 63
	names []string
)

func slices() {
	var s stack
	fmt.Println(s.items == nil, s.items[:0] == nil, reflect.ValueOf(s).Field(0).IsNil(), reflect.ValueOf(s).IsZero())
	var none [0]int
	fmt.Println(none[:] == nil, make([]byte, 0) == nil, []uint64{} == nil, reflect.TypeFor[[0]func()]().Comparable())
	s.push(1)
	s.push(2)
	s.push(3)
	before, items, total := s, &s.items, &s.total
	s.push(9)
	*items, *total = (*items)[1:], *total+1
	fmt.Println(before, s, before.items[:4])
	p := &names
	names = append(names, "a")
	*p = append(*p, "b")
	fmt.Println(names)

	// Short slices of bytes share an array, and must not see each other.
	a, b := []byte("one"), make([]byte, 2, 3)
	for range 40 {
		a = append(a, 'x')
	}
	fmt.Println(len(a), b[:3], string(a[:4]))
	var short [4]byte
	copy(short[1:], "abc")
	other := short
	other[0] = 1
	fmt.Println(short, other, string(short[1:]), [2]byte(short[2:]) == [2]byte{'b', 'c'})
}

func words() {
	list := []int64{math.MinInt64, -1, 3: 1 << 53}
	p, view := &list[1], (*[2]int64)(list[1:])
	*p <<= 60
	view[1] = math.MaxInt64
	fmt.Println(list, p == &view[0], *view == [2]int64{-1 << 60, math.MaxInt64})
	reflect.ValueOf(list).Index(0).SetInt(-5)
	reflect.Swapper(list)(0, 3)
	clear(list[2:])
	fmt.Println(list, map[[2]int64]bool{{-1 << 60, 0}: true}[*view])

	s := &stack{total: 5}
	same := s
	s.total <<= 61
	same.total++
	s.total += s.total
	seed ^= seed >> 7
	seed += s.total
	*(&seed) += 1
	fmt.Println(s.total, seed)
}

func structs() {
	var seen []func() vector
	for v := (vector{1, 2}); len(seen) < 3; v = v.turned() {
		seen = append(seen, func() vector { return v })
	}
	list := []vector{seen[0](), seen[1](), seen[2]()}
	first := &list[0]
	list[0], list[2] = list[2], list[0]
	for i, v := range list {
		list[i] = vector{list[i].y, list[i].x}
		fmt.Print(v, " ")
	}
	fmt.Println(*first, list)
}

func caller(v vector, skip int) string {
	counter, _, line, _ := runtime.Caller(skip)
	return runtime.FuncForPC(counter).Name() + ":" + strconv.Itoa(line)
}

func outer(v vector, skip int) string { return caller(v, skip) }

// The sum of every result, over operands on each side of every border between two ways of computing.
func divisions() {
	var operands []uint64
	for _, n := range []int{0, 15, 16, 17, 30, 31, 32, 33, 48, 52, 53, 54, 62, 63} {
		operands = append(operands, 1<<n-1, 1<<n, 1<<n+1, -(1<<n + uint64(n)), 0x9e3779b97f4a7c15>>n)
	}
	var sums [7]uint64
	add := func(i int, v uint64) { sums[i] = sums[i]*1099511628211 ^ v }
	for _, a := range operands {
		for _, b := range operands {
			if b == 0 {
				continue
			}
			add(0, a/b^a%b*3)
			add(1, uint64(int64(a)/int64(b)^int64(a)%int64(b)*3))
			add(2, uint64(int(a)/int(b)^int(a)%int(b)*3)+uint64(uint(a)%uint(b)))
			for _, c := range operands {
				add(3, uint64((int(a)*int(c)+int(a))%int(b)))
				if (int(a)*int(c) <= int(b)) != (int(b) > int(a)+int(c)) {
					add(4, a)
				}
				quotient, rest := bits.Div64(a%b, c, b)
				add(5, quotient^rest*3)
			}
			high, low := bits.Mul64(a, b)
			add(6, high^low*3)
		}
	}
	fmt.Println(sums)
}

func divisors() {
	a, b, common := big.NewInt(1), big.NewInt(1), big.NewInt(1)
	var sum, plain, extended big.Int
	for i := range int64(300) {
		a.Add(a.Mul(a, big.NewInt(i*i+7)), b)
		b.Add(b, new(big.Int).Rsh(a, uint(i%90)))
		common.Mul(common, big.NewInt(i%5+1))
		x, y := new(big.Int).Mul(a, common), new(big.Int).Mul(b, common)
		if plain.GCD(nil, nil, x, y).Cmp(extended.GCD(new(big.Int), nil, x, y)) != 0 {
			fmt.Println("the divisors differ at", i)
		}
		sum.Add(&sum, &plain)
	}
	fmt.Println(&sum, sum.IsInt64(), sum.IsUint64(), big.NewInt(math.MinInt64).IsInt64())
}

func main() {
	slices()
	words()
	structs()
	fmt.Println(outer(vector{}, 0), outer(vector{}, 1), outer(vector{}, 2))
	divisions()
	divisors()
}
