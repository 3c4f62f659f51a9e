package slices

func Clone[S ~[]E, E any](s S) (clone S) {
	if s != nil {
		clone = S{}
	}
	return append(clone, s...)
}

func Clip[S ~[]E, E any](s S) S { return s[:len(s):len(s)] }

func Grow[S ~[]E, E any](s S, n int) S {
	if n < 0 {
		panic("cannot be negative")
	}
	lacking := len(s) + n - cap(s)
	if lacking <= 0 {
		return s
	}
	return append(s[:cap(s)], make(S, lacking)...)[:len(s)]
}

func Concat[S ~[]E, E any](slices ...S) S {
	total := 0
	for _, part := range slices {
		total += len(part)
	}
	joined := Grow(S(nil), total)
	for _, part := range slices {
		joined = append(joined, part...)
	}
	return joined
}

func Repeat[S ~[]E, E any](x S, count int) S {
	if count < 0 {
		panic("cannot be negative")
	}
	if len(x) > 0 && count > (1<<63-1)/len(x) {
		panic("the result of (len(x) * count) overflows")
	}
	repeated := make(S, len(x)*count)
	for at := 0; at < len(repeated); at += len(x) {
		copy(repeated[at:], x)
	}
	return repeated
}

func Reverse[S ~[]E, E any](s S) {
	last := len(s) - 1
	for i := range len(s) / 2 {
		s[i], s[last-i] = s[last-i], s[i]
	}
}

func Insert[S ~[]E, E any](s S, i int, v ...E) S {
	_ = s[i:] // Panics as the slice expression does.
	return splice(s, i, i, v)
}

func Replace[S ~[]E, E any](s S, i, j int, v ...E) S {
	_ = s[i:j]
	return splice(s, i, j, v)
}

func Delete[S ~[]E, E any](s S, i, j int) S {
	_ = s[i:j:len(s)]
	return splice(s, i, j, nil)
}

// splice puts added in the place of s[from:to], within s if it has the room.
func splice[S ~[]E, E any](s S, from, to int, added []E) S {
	tail := s[to:]
	size := from + len(added) + len(tail)
	var result S
	if size > cap(s) {
		result = append(s[:from], make(S, size-from)...)
	} else {
		result = s[:size]
		if len(added) > 0 {
			added = Clone(added) // It may be a part of s.
		}
	}
	copy(result[from+len(added):], tail)
	copy(result[from:], added)
	if size < len(s) {
		clear(s[size:])
	}
	return result
}

func DeleteFunc[S ~[]E, E any](s S, del func(E) bool) S {
	kept := 0
	for _, e := range s {
		if !del(e) {
			s[kept] = e
			kept++
		}
	}
	clear(s[kept:])
	return s[:kept]
}

func Compact[S ~[]E, E comparable](s S) S {
	return CompactFunc(s, func(a, b E) bool { return a == b })
}

func CompactFunc[S ~[]E, E any](s S, eq func(E, E) bool) S {
	kept := 0
	var previous E
	for i, e := range s {
		if i == 0 || !eq(e, previous) {
			s[kept] = e
			kept++
		}
		previous = e
	}
	clear(s[kept:])
	return s[:kept]
}
