package main

import (
	"fmt"
	"time"
)

func defers(start time.Time) {
	defer fmt.Println(time.Since(start)) // WARNING call to time.Since is not deferred
	defer fmt.Println(time.Since(start).Seconds(), func() any { return time.Since(start) }) // WARNING fmt.Println arg func() any { return time.Since(start) } is a func value, not called // WARNING call to time.Since is not deferred
	defer time.Since(start) // WARNING call to time.Since is not deferred
}

func main() {}
