package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"sort"
	"strings"
)

type T struct {
	x int
	p *T
}

func (T) String() string { return "" }
func (T) Method()        {}
func unused(err error, s []int, t T, b *strings.Builder, st fmt.Stringer) {
	fmt.Sprintf("a") // WARNING result of fmt.Sprintf call not used
	(fmt.Sprint("a")) // WARNING result of fmt.Sprint call not used
	errors.New("a") // WARNING result of errors.New call not used
	context.WithValue(nil, 1, 1) // WARNING result of context.WithValue call not used
	slices.Delete(s, 0, 1) // WARNING result of slices.Delete call not used
	slices.Clone[[]int](s) // WARNING result of slices.Clone call not used
	sort.Reverse(nil) // WARNING result of sort.Reverse call not used
	err.Error() // WARNING result of (error).Error call not used
	t.String() // WARNING result of (play.T).String call not used
	b.String() // WARNING result of (*strings.Builder).String call not used
	st.String() // WARNING result of (fmt.Stringer).String call not used
	T.String(t) // WARNING result of (play.T).String call not used
	new(bytes.Buffer).String() // WARNING result of (*bytes.Buffer).String call not used
	strings.ToUpper("a")
	defer fmt.Sprint()
	go err.Error()
	_ = fmt.Sprint()
}

func main() {}
