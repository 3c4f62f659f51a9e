package sysrand

import "internal/rt"

func Read(b []byte) {
	for len(b) > 0 {
		b = b[rt.FillRandom(b):]
	}
}
