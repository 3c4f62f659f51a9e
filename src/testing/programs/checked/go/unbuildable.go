//go:build linux

// go/types accepts all of this, and go build refuses the marked lines.
package p

//go:build linux // ERROR "misplaced compiler directive"

import _ "embed"

type Link interface { // ERROR "anonymous interface refers to itself"
	Next() []interface{ Link }
}
type Ping interface{ Pong(interface{ Pong }) } // ERROR "anonymous interface refers to itself"
type Pong interface{ Ping(interface{ Ping }) } // ERROR "anonymous interface refers to itself"
type Chain[T any] interface{ Next() interface{ Chain[T] } } // ERROR "anonymous interface refers to itself"

type Named interface{ Next() Wrapper }
type Wrapper interface{ Named }
type Getter[T any] interface{ Get() T }
type Twice interface{ Getter[interface{ Getter[int] }] }

type Fits chan [1<<16 - 1]byte
type Wide chan [1 << 16]byte // ERROR "channel element type too large"
type View *[1<<50 - 1]byte
type Huge *[1 << 47]int // ERROR "type [140737488355328]int larger than address space"

const length = len([1 << 60]byte{})

var table [1 << 31]byte // ERROR "p.table: symbol too large"

//go:noinline
func fine() {
	//go:generate anywhere
	_ = `
//go:noinline
`
	/*
		//go:noinline
	*/
	_ = "//go:noinline" // go:noinline
}

//go:noinline // ERROR "misplaced compiler directive"
var notFunction int //go:generate late // ERROR "misplaced compiler directive"

//go:noescape
func hasBody() {} // ERROR "can only use //go:noescape with external func implementations"

//go:systemstack // ERROR "only allowed in runtime"
func system() {}

//go:linkname fine other.fine // ERROR "only allowed in Go files that import"

//go:embed a.txt // ERROR "misplaced go:embed directive"
func notVariable() {
	//go:embed a.txt // ERROR "go:embed cannot apply to var inside func"
	var local string
	_ = local
}

//go:embed a.txt // ERROR "go:embed cannot apply to var with initializer"
var filled = ""
