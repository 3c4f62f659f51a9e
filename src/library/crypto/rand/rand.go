// Package rand gives the random bytes of the engine's Web Crypto.
package rand

import (
	"errors"
	"io"
	"math/big"
)

// fill takes at most 65,536 bytes, and returns their number.
func fill(b []byte) int

type reader struct{}

func (reader) Read(b []byte) (n int, err error) {
	for n < len(b) {
		n += fill(b[n:min(len(b), n+65536)])
	}
	return n, nil
}

var Reader io.Reader = reader{}

func Read(b []byte) (n int, err error) { return io.ReadFull(Reader, b) }

func Text() string {
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"
	letters := make([]byte, 26)
	fill(letters)
	for i, c := range letters {
		letters[i] = alphabet[int(c)%len(alphabet)]
	}
	return string(letters)
}

func Int(rand io.Reader, max *big.Int) (n *big.Int, err error) {
	if max.Sign() <= 0 {
		panic("crypto/rand: argument to Int is <= 0")
	}
	size := new(big.Int).Sub(max, big.NewInt(1)).BitLen()
	drawn := make([]byte, (size+7)/8)
	for size > 0 {
		if _, err := io.ReadFull(rand, drawn); err != nil {
			return nil, err
		}
		drawn[0] &= 0xff >> (len(drawn)*8 - size)
		if n = new(big.Int).SetBytes(drawn); n.Cmp(max) < 0 {
			return n, nil
		}
	}
	return new(big.Int), nil
}

// Prime ignores its reader, as Go's has since 1.26.
func Prime(r io.Reader, bits int) (*big.Int, error) {
	if bits < 2 {
		return nil, errors.New("crypto/rand: prime size must be at least 2-bit")
	}
	// With the two top bits set, the product of two such primes has twice their length.
	for span := new(big.Int).Lsh(big.NewInt(1), uint(bits)); ; {
		candidate, err := Int(Reader, span)
		if err != nil {
			return nil, err
		}
		for _, bit := range []int{0, bits - 2, bits - 1} {
			candidate.SetBit(candidate, bit, 1)
		}
		if candidate.ProbablyPrime(20) {
			return candidate, nil
		}
	}
}
