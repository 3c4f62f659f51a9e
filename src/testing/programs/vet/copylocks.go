package main

import (
	"fmt"
	"log"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"unsafe"
)

type Counter struct {
	mu sync.Mutex
	n  int
}
type Outer struct{ inner [2]Counter }
type Embeds struct{ sync.RWMutex }
type Shares struct{ mu *sync.Mutex }
type Own struct{}
type Defined sync.Mutex
type Alias = Counter
type Number int
type ByValue struct{}
type Box[T any] struct{ v T }

func (*Own) Lock()      {}
func (*Own) Unlock()    {}
func (*Number) Lock()   {}
func (*Number) Unlock() {}
func (ByValue) Lock()   {}
func (ByValue) Unlock() {}

func (c Counter) Get() int                     { return c.n } // WARNING Get passes lock by value: play.Counter contains sync.Mutex
func param(c Counter, p *Counter, s Shares)    {} // WARNING param passes lock by value: play.Counter contains sync.Mutex
func two(a, b Outer, e Embeds)                 {} // WARNING two passes lock by value: play.Outer contains play.Counter contains sync.Mutex // WARNING two passes lock by value: play.Embeds
func kinds(Own, Defined, Alias)                {} // WARNING kinds passes lock by value: play.Own // WARNING kinds passes lock by value: play.Defined contains sync.noCopy // WARNING kinds passes lock by value: play.Alias contains sync.Mutex
func harmless(Number, ByValue, ...Counter)     {}
func group(wg sync.WaitGroup)                  {} // WARNING group passes lock by value: sync.WaitGroup contains sync.noCopy
func library(sync.Once, atomic.Int64)          {} // WARNING library passes lock by value: sync.Once contains sync.noCopy // WARNING library passes lock by value: sync/atomic.Int64 contains sync/atomic.noCopy
func more(log.Logger, testing.T)               {} // WARNING more passes lock by value: log.Logger contains sync.Mutex // WARNING more passes lock by value: testing.T contains testing.common contains sync.RWMutex
func others(strings.Builder, atomic.Value)     {}
func array([3]sync.Mutex, struct{ Counter })   {} // WARNING array passes lock by value: sync.Mutex // WARNING array passes lock by value: struct{play.Counter} contains play.Counter contains sync.Mutex
func boxes(Box[sync.Mutex], Box[int])          {} // WARNING boxes passes lock by value: play.Box[sync.Mutex] contains sync.Mutex
func pointers(atomic.Pointer[int])             {} // WARNING pointers passes lock by value: sync/atomic.Pointer[int] contains sync/atomic.noCopy
func result() Counter                          { return Counter{} }
func leak(p *Counter) (int, Counter)           { return 0, *p } // WARNING return copies lock value: play.Counter contains sync.Mutex
func generic[T Counter | int, U any](t T, u U) {} // WARNING generic passes lock by value: T contains play.Counter contains sync.Mutex
func tilde[T ~struct{ mu sync.Mutex }](t T)    {} // WARNING tilde passes lock by value: T contains ~struct{mu sync.Mutex} contains sync.Mutex

var global Counter
var copied = global // WARNING variable declaration copies lock value to copied: play.Counter contains sync.Mutex

type Action func(Counter)

func main() {
	var a Counter
	p := &a
	b := a // WARNING assignment copies lock value to b: play.Counter contains sync.Mutex
	b = *p // WARNING assignment copies lock value to b: play.Counter contains sync.Mutex
	b = Counter{}
	b = (Counter{})
	b = result()
	b = *new(Counter)
	b = Counter(a) // WARNING call of Counter copies lock value: play.Counter contains sync.Mutex
	_ = a // WARNING assignment copies lock value to _: play.Counter contains sync.Mutex
	var c, d = a, 1 // WARNING variable declaration copies lock value to c: play.Counter contains sync.Mutex
	var e any = a // WARNING variable declaration copies lock value to e: play.Counter contains sync.Mutex
	x, y := 1, a // WARNING assignment copies lock value to y: play.Counter contains sync.Mutex
	_ = []Counter{a, {}} // WARNING literal copies lock value from a: play.Counter contains sync.Mutex
	_ = map[int]Counter{1: a} // WARNING literal copies lock value from a: play.Counter contains sync.Mutex
	_ = Outer{inner: [2]Counter{a}} // WARNING literal copies lock value from a: play.Counter contains sync.Mutex
	param(a, p, Shares{}) // WARNING call of param copies lock value: play.Counter contains sync.Mutex
	param(Counter{}, p, Shares{})
	fmt.Println(a, &b, &c, d, e, x, &y) // WARNING call of fmt.Println copies lock value: play.Counter contains sync.Mutex
	_ = len([1]Counter{}) + int(unsafe.Sizeof(a))
	var pair [2]Counter
	_ = len(pair) + cap(pair)
	_ = new(Counter)
	_ = new(a) // WARNING call of new copies lock value: play.Counter contains sync.Mutex
	list := make([]Counter, 1)
	list = append(list, a) // WARNING call of append copies lock value: play.Counter contains sync.Mutex
	list[0] = list[1] // WARNING assignment copies lock value to list[0]: play.Counter contains sync.Mutex
	for _, v := range list { // WARNING range var v copies lock: play.Counter contains sync.Mutex
		_ = &v
	}
	for i := range list {
		_ = &list[i]
	}
	for _, b = range list { // WARNING range var b copies lock: play.Counter contains sync.Mutex
	}
	for _, list[0] = range list { // WARNING range var list[0] copies lock: play.Counter contains sync.Mutex
	}
	for _, _ = range list {
	}
	for k := range map[Counter]int{} { // WARNING range var k copies lock: play.Counter contains sync.Mutex
		_ = &k
	}
	ch := make(chan Counter)
	ch <- a
	b = <-ch // WARNING assignment copies lock value to b: play.Counter contains sync.Mutex
	b = e.(Counter) // WARNING assignment copies lock value to b: play.Counter contains sync.Mutex
	b, ok := e.(Counter) // WARNING assignment copies lock value to b: (play.Counter, bool) contains play.Counter contains sync.Mutex
	m := map[int]Counter{}
	b, ok = m[0] // WARNING assignment copies lock value to b: (play.Counter, bool) contains play.Counter contains sync.Mutex
	_, b = leak(p)
	_ = ok
	_ = func(c Counter) {} // WARNING func passes lock by value: play.Counter contains sync.Mutex
	go group(sync.WaitGroup{})
	a.Get()
	fmt.Println(leak(p))
}
