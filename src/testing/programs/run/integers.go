// Every operator on every integer type, at the edges of 32, 53 and 64 bits.
package main

import "fmt"

type integer interface {
	~int8 | ~int16 | ~int32 | ~int64 | ~int | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uint | ~uintptr
}

// A digest of the decimal text, so that it does not rest on the arithmetic under test.
type digest uint32

func (d *digest) add(values ...any) {
	for _, c := range []byte(fmt.Sprint(values...)) {
		*d = *d*31 + digest(c)
	}
}

func edges() (values []uint64) {
	for _, bit := range []uint{0, 3, 7, 16, 26, 31, 32, 52, 53, 63} {
		for _, x := range []uint64{1<<bit - 1, 1 << bit, 1<<bit + 1} {
			values = append(values, x, -x)
		}
	}
	return append(values, 0x9e3779b97f4a7c15, 1099511628211)
}

func check[T integer]() {
	var binary, shifts, constants, conversions, fed digest
	for _, x := range edges() {
		a := T(x)
		for _, y := range edges() {
			b := T(y)
			binary.add(a+b, a-b, a*b, a&b, a|b, a^b, a&^b, a < b, a == b, min(a, b))
			if b != 0 {
				binary.add(a/b, a%b)
			}
			h := a
			h = h*b + a
			h ^= h >> 7
			h = (h<<5 | h>>3) - b
			h = h&^a ^ h&b
			fed.add(h, h&127, h>>6, float64(h))
		}
		for _, n := range []uint{0, 1, 7, 31, 32, 33, 52, 63, 64, 200} {
			shifts.add(a<<n, a>>n, a<<int8(n&127))
		}
		constants.add(-a, ^a, a+1, a-1, 1-a, a*0, a*3, a/1, a/7, a%7, a&1, a|64, a<<1, a>>1, a<<7, a>>7)
		conversions.add(int8(a), uint16(a), int32(a), uint32(a), int64(a), uint64(a), float32(a), float64(a), 1/float64(a*0))
	}
	fmt.Printf("%T %x %x %x %x %x\n", T(0), binary, shifts, constants, conversions, fed)
}

func wide() {
	var d digest
	for _, u := range edges() {
		i := int64(u)
		d.add(u<<31, u<<32, u<<33, u<<63, u>>31, u>>32, u>>33, u>>63, u&0xffffffff, u&(1<<60-1), u%1000000007, u/(1<<40))
		d.add(i*(i>>3)%998244353, i%(1<<31)*12345%(1<<32), u%(1<<32), i*7%-5, i*3%11)
		d.add(i<<31, i<<32, i<<53, i>>31, i>>32, i>>53, i>>63, i&0xffffffff, i&-8, i/-1, i%-3, i+1<<62, i*-1, i*i%1000000007)
	}
	fmt.Printf("%x\n", d)
}

func main() {
	check[int8]()
	check[int16]()
	check[int32]()
	check[int64]()
	check[int]()
	check[uint8]()
	check[uint16]()
	check[uint32]()
	check[uint64]()
	check[uint]()
	wide()

	big, negative := 1e18, -2.9
	fmt.Println(int64(big), uint64(big*10), int(negative), int8(negative), uint32(-negative))
	var f32 float32 = 16777216
	fmt.Println(f32+1, f32/3, float64(f32/3), complex(f32, 1)*complex(0.1, 2), (1+2i)/complex(negative, 4))
}
