// Channels, select, timers, and blocking through function values and interfaces.
package main

import (
	"fmt"
	"runtime"
	"sort"
	"sync"
	"sync/atomic"
	"time"
)

type slow chan string

func (s slow) String() string { return <-s }

func main() {
	numbers, squares := make(chan int), make(chan [1]int, 2)
	go func() {
		defer close(numbers)
		for i := range 5 {
			numbers <- i
		}
	}()
	go func() {
		var square [1]int
		for n := range numbers {
			square[0] = n * n
			squares <- square
		}
		close(squares)
	}()
	for square := range squares {
		fmt.Print(square)
	}
	last, ok := <-squares
	fmt.Println(last, ok)

	s := make(slow)
	go func() { s <- "waited" }()
	fmt.Println(s)

	list := []int{3, 1, 2}
	sort.Slice(list, func(i, j int) bool { runtime.Gosched(); return list[i] < list[j] })
	fmt.Println(list)

	var never chan int
	select {
	case <-never:
	case never <- 1:
	case <-time.After(time.Millisecond):
		fmt.Println("timeout")
	}

	left, right, counts := make(chan int), make(chan int), [2]int{}
	close(left)
	close(right)
	for range 200 {
		select {
		case <-left:
			counts[0]++
		case <-right:
			counts[1]++
		}
	}
	fmt.Println(counts[0] > 0, counts[1] > 0)

	var flag atomic.Bool
	time.AfterFunc(5*time.Millisecond, func() { flag.Store(true) })
	for !flag.Load() {
	}
	done := make(chan bool)
	go close(done)
	for polling := true; polling; {
		select {
		case <-done:
			polling = false
		default:
		}
	}

	var group sync.WaitGroup
	full := make(chan int)
	group.Go(func() {
		defer func() { fmt.Println(recover()) }()
		full <- 1
	})
	time.Sleep(20 * time.Millisecond)
	close(full)
	group.Wait()
	group.Go(func() {
		defer fmt.Println("exited")
		runtime.Goexit()
	})
	group.Wait()
}
