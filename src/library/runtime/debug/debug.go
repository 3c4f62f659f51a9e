// Package debug shows the calls of the running goroutine.
package debug

import (
	"internal/rt"
	"os"
)

func Stack() []byte { return []byte(rt.Stack()) }

func PrintStack() { os.Stderr.WriteString(rt.Stack()) }
