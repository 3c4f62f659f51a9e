package sha3

import "crypto/internal/fips140/sha3"

func LinkedUnwrap(s *SHA3) *sha3.Digest { return fips140hash_sha3Unwrap(s) }
