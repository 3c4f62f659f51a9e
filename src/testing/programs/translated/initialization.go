// A call through an interface is no dependency, and must not become one.
package main

import (
	"fmt"
	"time"
)

type Rounder interface{ Round(time.Duration) self }

type Clock int

func (c Clock) Round(time.Duration) Clock {
	_ = all
	return c + offset
}

func say(name string, n Clock) Clock {
	fmt.Println(name)
	return n
}

var (
	all    = []Rounder{first.Round(1), Rounder(time.Hour).Round(1)}
	first  = Rounder(say("first", 1))
	offset = say("offset", 10)
)

func main() { fmt.Println(all, first.Round(1)) }
