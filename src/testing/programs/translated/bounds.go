// What the methods demand of self decides the constraint of the new type parameter.
package main

import "fmt"

type Set[T comparable] map[T]bool

type Vertex interface {
	comparable
	Neighbours() Set[self]
}

type Path[T Walker] []T

type Walker interface {
	Vertex
	Walk() Path[self]
}

type Getter[T any] interface {
	Get() T
	Reset() self
}

type Pair[C self, T any] interface {
	Both(T) (C, self)
	From(Getter[C])
}

type Alias = interface{ Less(self) bool }

type Node int

func (n Node) Neighbours() Set[Node]    { return Set[Node]{n + 1: true} }
func (n Node) Walk() Path[Node]         { return Path[Node]{n, n + 1} }
func (n Node) Both(by int) (Node, Node) { return n, n + Node(by) }
func (n Node) From(g Getter[Node])      { fmt.Println(g.Reset().Get()) }
func (n Node) Less(o Node) bool         { return n < o }
func (n Node) Get() Node                { return n }
func (n Node) Reset() Node              { return 0 }
func (n *Node) Link(*Node) *Node        { return n }

func Far[W Walker](w W) int { return len(w.Walk()[1].Neighbours()) }

func Split[P Pair[P, T], T any](p P, by T, g Getter[P]) (P, P) {
	p.From(g)
	return p.Both(by)
}

func Min[A, B Alias](a1, a2 A, b1, b2 B) (bool, bool) { return a1.Less(a2), B.Less(b1, b2) }

func Linked[T any, P interface {
	*T
	Link(self) self
}](x T) T {
	return *P(&x).Link(nil)
}

func main() {
	type near interface{ Less(self) bool }
	type Sorted[T near] []T
	fmt.Println(Far(Node(1)), Sorted[Node]{3}, Linked(Node(4)))
	fmt.Println(Split(Node(1), 2, Node(3)))
	fmt.Println(Min(Node(1), 2, Node(2), 1))
}
