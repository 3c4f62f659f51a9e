// gonum's real mat.Matrix has T() Matrix, so a transpose is only a Matrix, and
// Grid, whose T gives a Grid, is none. With T() self, Grid keeps its type.
// Try: remove the adapter from the call of Mul.
package main

import (
	"fmt"

	"gonum.org/v1/gonum/mat"
)

type Matrix interface {
	Dims() (rows, columns int)
	At(i, j int) float64
	T() self
}

type Grid [2][2]float64

func (g Grid) Dims() (rows, columns int) { return 2, 2 }
func (g Grid) At(i, j int) float64       { return g[i][j] }

func (g Grid) T() Grid {
	g[0][1], g[1][0] = g[1][0], g[0][1]
	return g
}

// adapter makes any Matrix a mat.Matrix.
type adapter struct{ Matrix }

func (a adapter) T() mat.Matrix { return adapter{a.Matrix.T()} }

func main() {
	theirs := mat.NewDense(2, 2, []float64{1, 2, 3, 4}).T()
	ours := Grid{{1, 3}, {2, 4}}.T()
	fmt.Printf("%T and %T\n", theirs, ours)

	var product mat.Dense
	product.Mul(adapter{ours}, theirs)
	fmt.Println(mat.Formatted(&product))
}
