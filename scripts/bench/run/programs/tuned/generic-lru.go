// Measures the hit rate of a generic least-recently-used cache at several sizes.
package main

import (
	"fmt"
	"iter"
	"math/rand"
	"strconv"
)

type node[K comparable, V any] struct {
	key        K
	value      V
	prev, next *node[K, V]
}

type Cache[K comparable, V any] struct {
	index        map[K]*node[K, V]
	ring         node[K, V]
	limit        int
	Hits, Misses int
}

func NewCache[K comparable, V any](limit int) *Cache[K, V] {
	c := &Cache[K, V]{index: make(map[K]*node[K, V]), limit: limit}
	c.ring.prev, c.ring.next = &c.ring, &c.ring
	return c
}

func (n *node[K, V]) unlink() { n.prev.next, n.next.prev = n.next, n.prev }

func (c *Cache[K, V]) Get(key K, load func(K) V) V {
	n, ok := c.index[key]
	if ok {
		c.Hits++
		n.unlink()
	} else {
		c.Misses++
		if len(c.index) == c.limit {
			oldest := c.ring.prev
			oldest.unlink()
			delete(c.index, oldest.key)
		}
		n = &node[K, V]{key: key, value: load(key)}
		c.index[key] = n
	}
	n.prev, n.next = &c.ring, c.ring.next
	n.prev.next, n.next.prev = n, n
	return n.value
}

func (c *Cache[K, V]) All() iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for n := c.ring.next; n != &c.ring && yield(n.key, n.value); n = n.next {
		}
	}
}

type Tile struct{ X, Y int }

func main() {
	for _, limit := range []int{100, 1000, 5000} {
		r := rand.New(rand.NewSource(3))
		tiles := NewCache[Tile, int](limit)
		users := NewCache[int, string](limit)
		var at Tile
		sum := 0
		for range 110_000 {
			at.X = (at.X + r.Intn(7) + 197) % 200
			at.Y = (at.Y + r.Intn(7) + 197) % 200
			sum += tiles.Get(at, func(t Tile) int { return t.X ^ t.Y })
			sum += len(users.Get(r.Intn(1+r.Intn(8000)), func(id int) string { return "user" + strconv.Itoa(id) }))
		}
		for tile, height := range tiles.All() {
			sum += tile.X * height
		}
		fmt.Printf("limit %4d: tiles %d/%d, users %d/%d, sum %d\n", limit, tiles.Hits, tiles.Misses, users.Hits, users.Misses, sum)
	}
}
