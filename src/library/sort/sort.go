// Package sort sorts and searches collections.
package sort

import (
	"cmp"
	"reflect"
	"slices"
)

type Interface interface {
	Len() int
	Less(i, j int) bool
	Swap(i, j int)
}

func Sort(data Interface) { Stable(data) }

func Stable(data Interface) { arrange(data.Len(), data.Less, data.Swap) }

func IsSorted(data Interface) bool { return inOrder(data.Len(), data.Less) }

func Slice(x any, less func(i, j int) bool) { SliceStable(x, less) }

func SliceStable(x any, less func(i, j int) bool) {
	swap := reflect.Swapper(x)
	arrange(reflect.ValueOf(x).Len(), less, swap)
}

func SliceIsSorted(x any, less func(i, j int) bool) bool {
	return inOrder(reflect.ValueOf(x).Len(), less)
}

// descending is a collection with its order turned round.
type descending struct{ ascending Interface }

func (d descending) Len() int           { return d.ascending.Len() }
func (d descending) Less(a, b int) bool { return d.ascending.Less(b, a) }
func (d descending) Swap(a, b int)      { d.ascending.Swap(a, b) }

func Reverse(data Interface) Interface { return &descending{data} }

// The three ready-made collections have the order of package cmp, in which NaN comes first.
type (
	IntSlice     []int
	Float64Slice []float64
	StringSlice  []string
)

func before[E cmp.Ordered](list []E, a, b int) bool { return cmp.Less(list[a], list[b]) }
func exchange[E any](list []E, a, b int)            { list[a], list[b] = list[b], list[a] }

func (s IntSlice) Len() int           { return len(s) }
func (s IntSlice) Less(i, j int) bool { return before(s, i, j) }
func (s IntSlice) Swap(i, j int)      { exchange(s, i, j) }
func (s IntSlice) Sort()              { slices.Sort(s) }
func (s IntSlice) Search(x int) int   { return firstAtLeast(s, x) }

func (s Float64Slice) Len() int             { return len(s) }
func (s Float64Slice) Less(i, j int) bool   { return before(s, i, j) }
func (s Float64Slice) Swap(i, j int)        { exchange(s, i, j) }
func (s Float64Slice) Sort()                { slices.Sort(s) }
func (s Float64Slice) Search(x float64) int { return firstAtLeast(s, x) }

func (s StringSlice) Len() int            { return len(s) }
func (s StringSlice) Less(i, j int) bool  { return before(s, i, j) }
func (s StringSlice) Swap(i, j int)       { exchange(s, i, j) }
func (s StringSlice) Sort()               { slices.Sort(s) }
func (s StringSlice) Search(x string) int { return firstAtLeast(s, x) }

func Ints(x []int)         { slices.Sort(x) }
func Float64s(x []float64) { slices.Sort(x) }
func Strings(x []string)   { slices.Sort(x) }

func IntsAreSorted(x []int) bool         { return slices.IsSorted(x) }
func Float64sAreSorted(x []float64) bool { return slices.IsSorted(x) }
func StringsAreSorted(x []string) bool   { return slices.IsSorted(x) }
