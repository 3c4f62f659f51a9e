package main

import (
	"bytes"
	"crypto"
	"crypto/aes"
	"crypto/cipher"
	"crypto/ecdh"
	_ "crypto/sha256"
	"crypto/sha3"
	"encoding/gob"
	"fmt"
	"hash/maphash"
	"math/rand/v2"
	"slices"
	"sort"
)

type item struct{ Key, Order int }

func main() {
	var items []item
	for i := range 20 {
		items = append(items, item{i * 7 % 3, i})
	}
	sort.Slice(items, func(i, j int) bool { return items[i].Key < items[j].Key })
	fmt.Println(items)
	fmt.Println(slices.Insert(items[:3], 1, items[1:4]...))

	chacha := rand.New(rand.NewChaCha8([32]byte{1}))
	for range 200 {
		chacha.Uint64()
	}
	fmt.Println(chacha.Uint64(), chacha.NormFloat64())

	key := crypto.SHA256.New().Sum(nil)
	block, _ := aes.NewCipher(key)
	sealer, _ := cipher.NewGCM(block)
	private, _ := ecdh.P256().NewPrivateKey(key)
	fmt.Printf("%x\n%x\n%x\n", sealer.Seal(nil, key[:12], []byte("text"), nil), sha3.Sum256(key), private.PublicKey().Bytes())

	var encoded bytes.Buffer
	gob.NewEncoder(&encoded).Encode(items[1])
	fmt.Printf("%x\n", encoded.Bytes())

	seed := maphash.MakeSeed()
	hash := func(x item) uint64 { return maphash.Comparable(seed, x) }
	fmt.Println(hash(item{1, 2}) == hash(item{1, 2}), hash(item{1, 2}) == hash(item{2, 1}))
	fmt.Println(maphash.String(seed, "a") == maphash.Bytes(seed, []byte("a")), maphash.String(seed, "a") == maphash.String(seed, "b"))
}
