package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/exp/constraints"
	"golang.org/x/sync/errgroup"
	"gonum.org/v1/gonum/mat"
)

func double[T constraints.Integer](x T) T { return 2 * x }

type user struct {
	Name string
	tags []string
	next *user
}

func main() {
	var group errgroup.Group
	group.Go(func() error { return nil })
	group.Go(func() error { return errors.New("failed") })
	fmt.Println(double(21), group.Wait())

	a, b := user{"a", []string{"x"}, &user{}}, user{"a", []string{"y"}, &user{}}
	// The spaces of a difference vary on purpose.
	fmt.Println(strings.Fields(cmp.Diff(a, b, cmp.AllowUnexported(user{}))), cmp.Equal(a, b, cmpopts.IgnoreUnexported(user{})))

	m := mat.NewDense(2, 2, []float64{4, 7, 2, 6})
	var product, inverse mat.Dense
	product.Mul(m, m.T())
	inverse.Inverse(m)
	fmt.Printf("%v\n%.2f\n%.2f\n", mat.Formatted(&product), mat.Formatted(&inverse), mat.Det(m))
}
