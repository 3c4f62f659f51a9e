package main

import (
	"fmt"
	"sync"
	"testing"
)

type Stack struct{ Size int }

func (*Stack) Push() {}
func Helper()        {}

func Testlower(t *testing.T)     {} // WARNING Testlower has malformed name: first letter after 'Test' must not be lowercase
func Test_ok(t *testing.T)       {}
func Test(t *testing.T)          {}
func Testing()                   {}
func Benchmarkx(b *testing.B)    {} // WARNING Benchmarkx has malformed name: first letter after 'Benchmark' must not be lowercase
func Fuzzy(f *testing.F)         {} // WARNING Fuzzy has malformed name: first letter after 'Fuzz' must not be lowercase
func Testy(b *testing.B)         {}
func Testz(t *testing.T) int     { return 0 }
func (Stack) Testm(t *testing.T) {}
func Example()                   {}
func Example_suffix()            {}
func Example_Suffix()            {} // WARNING Example_Suffix has malformed example suffix: Suffix
func ExampleHelper()             {}
func ExampleHelper_second()      {}
func ExampleHelper_Second()      {} // WARNING ExampleHelper_Second refers to unknown field or method: Helper.Second
func ExampleMissing()            {} // WARNING ExampleMissing refers to unknown identifier: Missing
func ExampleMissing_x()          {} // WARNING ExampleMissing_x refers to unknown identifier: Missing
func ExampleStack_Push()         {}
func ExampleStack_Size()         {}
func ExampleStack_Pop()          {} // WARNING ExampleStack_Pop refers to unknown field or method: Stack.Pop
func ExampleStack_Push_twice()   {}
func ExampleStack_Push_Twice()   {} // WARNING ExampleStack_Push_Twice has malformed example suffix: Twice
func ExampleStack_a_B()          {} // WARNING ExampleStack_a_B has malformed example suffix: B
func ExampleStack(n int)         {} // WARNING ExampleStack should be niladic
func ExampleStack_r() int        { return 0 } // WARNING ExampleStack_r should return nothing
func ExampleStack_g[T any]()     {} // WARNING ExampleStack_g should not have type params
func ExamplePrintln()            {}
func ExampleWaitGroup_Wait()     {}
func Examples()                  {} // WARNING Examples refers to unknown identifier: s
func Example_()                  {} // WARNING Example_ has malformed example suffix: 
func ExampleStack_()             {} // WARNING ExampleStack_ refers to unknown field or method: Stack.

func Example_late() {
	fmt.Println(1)
	// Output: 1 // WARNING output comment block must be the last comment block

	// A remark.
}

func Example_twice() {
	// Output: 1 // WARNING there can only be one output comment block per example
	fmt.Println(1)
	// Output: 1
}

func Example_fine() {
	// A remark.
	fmt.Println(1)
	// Unordered output:
	// 1
}

func FuzzGood(f *testing.F) {
	f.Add(1, "a")
	f.Add(1) // WARNING wrong number of values in call to (*testing.F).Add: 1, fuzz target expects 2
	f.Add("a", "a") // WARNING mismatched type in call to (*testing.F).Add: string, fuzz target expects int
	f.Add("a", 1) // WARNING mismatched types in call to (*testing.F).Add: [string int], fuzz target expects [int string]
	f.Add([]any{1, "a"}...) // WARNING wrong number of values in call to (*testing.F).Add: 1, fuzz target expects 2
	f.Fuzz(func(t *testing.T, n int, s string) {
		f.Skip() // WARNING fuzz target must not call any *F methods
		f.Name()
		f.Failed()
	})
}

func FuzzBad(f *testing.F) {
	f.Fuzz(1) // WARNING argument to Fuzz must be a function
	f.Fuzz(func() {}) // WARNING fuzz target must have 1 or more argument
	f.Fuzz(func(n int) {}) // WARNING the first parameter of a fuzz target must be *testing.T
	f.Fuzz(func(t *testing.T) {})
	f.Fuzz(func(t *testing.T, s Stack, b []byte, r []rune) {}) // WARNING fuzzing arguments can only have the following types: string, bool, float32, float64, int, int8, int16, int32, int64, uint, uint8, uint16, uint32, uint64, []byte // WARNING fuzzing arguments can only have the following types: string, bool, float32, float64, int, int8, int16, int32, int64, uint, uint8, uint16, uint32, uint64, []byte
	f.Fuzz(func(t *testing.T, n int) int { return n }) // WARNING fuzz target must not return any value
}

var _ sync.WaitGroup
