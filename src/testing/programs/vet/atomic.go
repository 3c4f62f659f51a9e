package main

import (
	"sync/atomic"
)

func atomics(s []int, n int64, p *int64, v struct{ n int32 }) {
	n = atomic.AddInt64(&n, 1) // WARNING direct assignment to atomic value
	*p = atomic.AddInt64(p, 1) // WARNING direct assignment to atomic value
	v.n = atomic.AddInt32(&v.n, 1) // WARNING direct assignment to atomic value
	n, s = atomic.AddInt64(&n, 1), nil // WARNING direct assignment to atomic value
	n = atomic.SwapInt64(&n, 1)
	n = atomic.AddInt64(p, 1)
	{
		n := atomic.AddInt64(&n, 1)
		_ = n
	}
}

func main() {}
