// Channel ping-pong: two goroutines hand a counter back and forth.
package main

import "fmt"

func main() {
	ping, pong := make(chan int), make(chan int)
	go func() {
		for n := range ping {
			pong <- n + 1
		}
	}()
	n := 0
	for range 1_000_000 {
		ping <- n
		n = <-pong
	}
	fmt.Println(n)
}
