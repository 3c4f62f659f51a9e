// Simulates the queue at a bank, event by event, for different numbers of tellers.
package main

import (
	"container/heap"
	"fmt"
)

type xorshift struct{ state uint64 }

func (x *xorshift) between(lo, hi int) int {
	x.state ^= x.state << 13
	x.state ^= x.state >> 7
	x.state ^= x.state << 17
	return lo + int(x.state%uint64(hi-lo+1))
}

type Kind int

const (
	Arrival Kind = iota
	Departure
)

type Event struct {
	At   int
	Kind Kind
}

type Calendar []*Event

func (c Calendar) Len() int           { return len(c) }
func (c Calendar) Less(i, j int) bool { return c[i].At < c[j].At }
func (c Calendar) Swap(i, j int)      { c[i], c[j] = c[j], c[i] }
func (c *Calendar) Push(e any)        { *c = append(*c, e.(*Event)) }
func (c *Calendar) Pop() any {
	last := (*c)[len(*c)-1]
	*c = (*c)[:len(*c)-1]
	return last
}

type Stats struct {
	Served, GaveUp, Longest int
	Waited                  int64
}

func simulate(tellers, customers int) Stats {
	rng := xorshift{state: 0x1234abcd5678ef01}
	events := &Calendar{{At: 0, Kind: Arrival}}
	var line []int
	var st Stats
	for events.Len() > 0 {
		e := heap.Pop(events).(*Event)
		switch e.Kind {
		case Arrival:
			if len(line) > rng.between(5, 25) {
				st.GaveUp++
			} else {
				line = append(line, e.At)
			}
			if customers--; customers > 0 {
				heap.Push(events, &Event{e.At + rng.between(1, 59), Arrival})
			}
		case Departure:
			tellers++
			st.Served++
		}
		for ; tellers > 0 && len(line) > 0; tellers-- {
			wait := e.At - line[0]
			line = line[1:]
			st.Waited += int64(wait)
			st.Longest = max(st.Longest, wait)
			heap.Push(events, &Event{e.At + rng.between(60, 420), Departure})
		}
	}
	return st
}

func main() {
	for tellers := 7; tellers <= 10; tellers++ {
		st := simulate(tellers, 170_000)
		fmt.Printf("%2d tellers: %d served, %d gave up, mean wait %.1fs, longest %ds\n",
			tellers, st.Served, st.GaveUp, float64(st.Waited)/float64(st.Served), st.Longest)
	}
}
