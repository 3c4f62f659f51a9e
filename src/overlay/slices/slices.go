package slices

import "internal/rt"

func overlaps[E any](a, b []E) bool { return rt.Overlap(a, b) }
