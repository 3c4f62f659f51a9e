package debug

import (
	"internal/rt"
	"os"
)

// A program is not built from a module, so ReadBuildInfo finds nothing.
func modinfo() string { return "" }

func Stack() []byte { return []byte(rt.Stack()) }

func PrintStack() { os.Stderr.Write(Stack()) }
