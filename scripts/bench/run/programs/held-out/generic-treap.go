// Builds a generic ordered map on a treap and queries it through iterators.
package main

import (
	"cmp"
	"fmt"
	"iter"
)

type Rand struct{ s uint64 }

func (r *Rand) Uint64() uint64 {
	r.s ^= r.s >> 12
	r.s ^= r.s << 25
	r.s ^= r.s >> 27
	return r.s * 2685821657736338717
}

func (r *Rand) Intn(n int) int { return int(r.Uint64() >> 32 % uint64(n)) }

type node[K cmp.Ordered, V any] struct {
	key         K
	value       V
	priority    uint64
	left, right *node[K, V]
}

type Map[K cmp.Ordered, V any] struct {
	root *node[K, V]
	rng  Rand
	size int
}

func NewMap[K cmp.Ordered, V any]() *Map[K, V] { return &Map[K, V]{rng: Rand{1}} }

func (m *Map[K, V]) Update(key K, f func(V) V) { m.root = m.update(m.root, key, f) }

func (m *Map[K, V]) update(n *node[K, V], key K, f func(V) V) *node[K, V] {
	switch {
	case n == nil:
		var zero V
		m.size++
		return &node[K, V]{key: key, value: f(zero), priority: m.rng.Uint64()}
	case key < n.key:
		n.left = m.update(n.left, key, f)
		if top := n.left; top.priority > n.priority {
			n.left, top.right = top.right, n
			return top
		}
	case key > n.key:
		n.right = m.update(n.right, key, f)
		if top := n.right; top.priority > n.priority {
			n.right, top.left = top.left, n
			return top
		}
	default:
		n.value = f(n.value)
	}
	return n
}

func (m *Map[K, V]) Between(lo, hi K) iter.Seq[V] {
	return func(yield func(V) bool) { m.root.walk(lo, hi, yield) }
}

func (n *node[K, V]) walk(lo, hi K, yield func(V) bool) bool {
	switch {
	case n == nil:
		return true
	case n.key < lo:
		return n.right.walk(lo, hi, yield)
	case n.key > hi:
		return n.left.walk(lo, hi, yield)
	}
	return n.left.walk(lo, hi, yield) && yield(n.value) && n.right.walk(lo, hi, yield)
}

func Sum[T int | float64](seq iter.Seq[T]) (total T) {
	for v := range seq {
		total += v
	}
	return total
}

func main() {
	r := Rand{2025}
	volume, revenue := NewMap[int, int](), NewMap[string, float64]()
	busiest := 0
	for i := range 100_000 {
		price, amount := r.Intn(30_000), 1+r.Intn(50)
		volume.Update(price, func(v int) int { return v + amount })
		ticker := string([]byte{byte('A' + r.Intn(26)), byte('A' + r.Intn(26)), byte('A' + r.Intn(6))})
		revenue.Update(ticker, func(v float64) float64 { return v + float64(price*amount)/100 })
		if i%10 == 0 {
			busiest = max(busiest, Sum(volume.Between(price, price+200)))
		}
	}
	fmt.Println(volume.size, "prices, the busiest band traded", busiest)
	fmt.Printf("%d tickers, G to M took %.2f\n", revenue.size, Sum(revenue.Between("G", "N")))
}
