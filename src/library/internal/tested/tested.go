// Package tested is what package testing shares with packages that cannot import it, or see into it.
package tested

// Running is true while tests run, which an exit with status 0 would make seem to pass.
var Running bool

// InBubble makes, of a *testing.T and the function given to synctest.Test, what the bubble's first
// goroutine is to run, and what then tells whether that failed.
var InBubble func(t, f any) (body func(), failed func() bool)
