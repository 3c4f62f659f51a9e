package alias

import "internal/rt"

func AnyOverlap(x, y []byte) bool { return rt.Overlap(x, y) }
