package main

func widths(i8 int8, n int64, u uint) {
	_ = i8 << 8 // WARNING i8 (8 bits) too small for shift of 8
	_ = i8 >> 7
	_ = (n + 1) >> 64 // WARNING (n + 1) (64 bits) too small for shift of 64
	_ = u << 64 // WARNING u (64 bits) too small for shift of 64
	_ = u >> 32
	i8 <<= 9 // WARNING i8 (8 bits) too small for shift of 9
	_ = 1 << 70 >> 68
	_ = uint8(1) >> 8
	if false {
		_ = i8 << 8
	}
	if true {
	} else {
		_ = i8 << 8
	}
	switch 1 {
	case 2:
		_ = i8 << 8
	case 1:
		_ = i8 << 9 // WARNING i8 (8 bits) too small for shift of 9
	default:
		_ = i8 << 10 // WARNING i8 (8 bits) too small for shift of 10
	}
	switch {
	case false:
		_ = i8 << 8
	}
	_ = false && i8<<8 == 0 // WARNING i8 (8 bits) too small for shift of 8
}

func shifts[I int8 | int64](i I) { _ = i << 8 } // WARNING i (may be 8 bits) too small for shift of 8

func main() {}
