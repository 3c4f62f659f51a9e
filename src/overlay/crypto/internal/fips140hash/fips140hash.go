package fips140hash

import (
	fsha3 "crypto/internal/fips140/sha3"
	"crypto/sha3"
)

func sha3Unwrap(s *sha3.SHA3) *fsha3.Digest { return sha3.LinkedUnwrap(s) }
