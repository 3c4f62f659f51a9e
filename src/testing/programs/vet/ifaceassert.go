package main

import (
	"io"
)

func asserts[X any](v interface{ Read() }, r io.Reader, g interface{ Read(X) }) {
	_ = v.(io.Reader) // WARNING impossible type assertion: no type can implement both interface{Read()} and io.Reader (conflicting types for Read method)
	_ = r.(io.Writer)
	_ = g.(io.Reader)
	switch v.(type) {
	case io.Writer, io.ReadCloser: // WARNING impossible type assertion: no type can implement both interface{Read()} and io.ReadCloser (conflicting types for Read method)
	}
}

func main() {}
