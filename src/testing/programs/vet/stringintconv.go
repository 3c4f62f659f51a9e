package main

import (
	"time"
)

type Name string
type Code int
type Rune rune
type Alias = int

func conversions[I ~int | ~int8, R rune | byte, S ~string](i int, u uint64, c Code, r Rune, al Alias, p I, q R) {
	_ = string(i) // WARNING conversion from int to string yields a string of one rune, not a string of digits
	_ = string(u) // WARNING conversion from uint64 to string yields a string of one rune, not a string of digits
	_ = string(c) // WARNING conversion from Code (int) to string yields a string of one rune, not a string of digits
	_ = string(r)
	_ = string(al) // WARNING conversion from Alias (int) to string yields a string of one rune, not a string of digits
	_ = Name(i) // WARNING conversion from int to Name (string) yields a string of one rune, not a string of digits
	_ = Name(c) // WARNING conversion from Code (int) to Name (string) yields a string of one rune, not a string of digits
	_ = string(65) // WARNING conversion from untyped int to string yields a string of one rune, not a string of digits
	_ = string('a')
	_ = string('a' + i) // WARNING conversion from int to string yields a string of one rune, not a string of digits
	_ = string(rune(i)) + string(byte(i)) + string(int32(i)) + string(uint8(i))
	_ = string(time.Second) // WARNING conversion from Duration (int64) to string yields a string of one rune, not a string of digits
	_ = string(p) // WARNING conversion from int (in I) to string yields a string of one rune, not a string of digits
	_ = string(q)
	_ = S(i) // WARNING conversion from int to string (in S) yields a string of one rune, not a string of digits
	_ = (string)(i)
	_ = string(uintptr(i)) // WARNING conversion from uintptr to string yields a string of one rune, not a string of digits
}

func main() {}
