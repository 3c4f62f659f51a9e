// Integer hashing: FNV-1a over bytes, a 64-bit mixer, and a polynomial hash in an int.
package main

import "fmt"

func fnv(data []byte) uint64 {
	h := uint64(14695981039346656037)
	for _, b := range data {
		h ^= uint64(b)
		h *= 1099511628211
	}
	return h
}

func mix(z uint64) uint64 {
	z += 0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

func polynomial(data []byte) int {
	h := 0
	for _, b := range data {
		h = h*31 + int(b)
	}
	return h
}

func main() {
	data := make([]byte, 64)
	var state uint64
	sum := 0
	for range 400_000 {
		for i := 0; i < len(data); i += 4 {
			state = mix(state)
			data[i] = byte(state)
		}
		state ^= fnv(data)
		sum += polynomial(data)
	}
	fmt.Println(state, sum)
}
