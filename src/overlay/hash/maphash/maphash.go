package maphash

import "internal/rt"

func runtime_rand() uint64 { return rt.Random() }

func mix(state, word uint64) uint64 {
	state = (state ^ word) * 0x9e3779b97f4a7c15
	return state ^ state>>29
}

func rthash(buf []byte, seed uint64) uint64 {
	for _, b := range buf {
		seed = mix(seed, uint64(b)+1)
	}
	return seed
}

func rthashString(s string, state uint64) uint64 { return rthash([]byte(s), state) }

func comparableHash[T comparable](v T, seed Seed) uint64 {
	return mix(mix(seed.s, uint64(rt.Hash(v))), 0)
}
