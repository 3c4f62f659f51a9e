package main

import "fmt"

func main() {
	words := []uint64{1, 0x8000000180000001, 1<<53 - 1}
	for _, n := range []uint{0, 1, 31, 32, 33, 53, 63, 64, 65, 1 << 63} {
		for _, word := range words {
			fmt.Printf("%x %x %t %t; ", word<<n, word>>n, word&(1<<n) != 0, word<<n>>n == 1)
		}
		fmt.Println()
	}
}
