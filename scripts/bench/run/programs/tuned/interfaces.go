// Interface calls: evaluating an expression tree, and a type switch over its nodes.
package main

import "fmt"

type expr interface{ eval(x int) int }

type (
	constant int
	variable struct{}
	sum      struct{ left, right expr }
	product  struct{ left, right expr }
)

func (c constant) eval(int) int   { return int(c) }
func (variable) eval(x int) int   { return x }
func (s *sum) eval(x int) int     { return s.left.eval(x) + s.right.eval(x) }
func (p *product) eval(x int) int { return p.left.eval(x) * p.right.eval(x) % 10007 }

func build(depth, seed int) expr {
	switch {
	case depth == 0 && seed%3 == 0:
		return variable{}
	case depth == 0:
		return constant(seed % 100)
	case seed%2 == 0:
		return &sum{build(depth-1, seed*3+1), build(depth-1, seed+4)}
	}
	return &product{build(depth-1, seed+1), build(depth-1, seed*2+3)}
}

func variables(e expr) int {
	switch e := e.(type) {
	case *sum:
		return variables(e.left) + variables(e.right)
	case *product:
		return variables(e.left) + variables(e.right)
	case variable:
		return 1
	}
	return 0
}

func main() {
	tree, total := build(8, 1), 0
	for x := range 50_000 {
		total += tree.eval(x) + variables(tree)
	}
	fmt.Println(total)
}
