// Package hmac has the keyed hash of RFC 2104.
package hmac

import "hash"

type keyed struct {
	// The inner hash, which takes the message.
	hash.Hash
	outer hash.Hash
	key   []byte
}

func New(h func() hash.Hash, key []byte) hash.Hash {
	k := &keyed{Hash: h(), outer: h()}
	if len(key) > k.BlockSize() {
		k.Write(key)
		key = k.Hash.Sum(nil)
	}
	k.key = make([]byte, k.BlockSize())
	copy(k.key, key)
	k.Reset()
	return k
}

func (k *keyed) restart(h hash.Hash, mask byte) {
	block := make([]byte, len(k.key))
	for i, c := range k.key {
		block[i] = c ^ mask
	}
	h.Reset()
	h.Write(block)
}

func (k *keyed) Reset() { k.restart(k.Hash, 0x36) }

func (k *keyed) Sum(b []byte) []byte {
	k.restart(k.outer, 0x5c)
	k.outer.Write(k.Hash.Sum(nil))
	return k.outer.Sum(b)
}

func Equal(mac1, mac2 []byte) bool { return string(mac1) == string(mac2) }
