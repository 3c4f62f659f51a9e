package main

import (
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
)

type account struct {
	sync.RWMutex
	balance int
}

func (a *account) deposit(amount int) (before, after int) {
	a.Lock()
	defer a.Unlock()
	before = a.balance
	a.balance += amount
	return before, a.balance
}

func (a *account) depositSlowly(amount int) {
	a.Lock()
	defer a.Unlock()
	balance := a.balance
	runtime.Gosched()
	a.balance = balance + amount
}

func (a *account) read() int {
	a.RLock()
	defer a.RUnlock()
	return a.balance
}

func receive(c chan int, into *int) { *into = <-c }

// Their first call blocks, and changes a variable that is theirs.
func intoParam(c chan int, n int) int {
	receive(c, &n)
	return n
}

func intoResult(c chan int) (pair [2]int) {
	receive(c, &pair[1])
	return
}

func skip(c chan int) { <-c }

func recovering(c chan int) {
	skip(c)
	fmt.Println(recover())
}

func firstCalls() {
	c := make(chan int)
	go func() {
		for i := range 4 {
			c <- i + 1
		}
	}()
	fmt.Println(intoParam(c, 0), intoResult(c))
	func(s string) {
		skip(c)
		fmt.Println(s)
	}("once")
	defer recovering(c)
	panic("recovered")
}

func main() {
	var a account
	var wg sync.WaitGroup
	var once sync.Once
	fmt.Printf("%+v\n%+v\n%+v\n%v\n", &a, &wg, &once, new(atomic.Pointer[int]))

	var spin atomic.Bool
	var wrong atomic.Int32
	guarded, ready := 0, 0
	for range 4 {
		wg.Go(func() {
			once.Do(func() { runtime.Gosched(); ready++ })
			for range 300 {
				if before, after := a.deposit(1); after != before+ready || a.read() < after {
					wrong.Add(1)
				}
				a.depositSlowly(10)
				for !spin.CompareAndSwap(false, true) {
					runtime.Gosched()
				}
				guarded++
				spin.Store(false)
			}
		})
	}
	wg.Wait()
	fmt.Println(a.read(), wrong.Load(), guarded, &once)
	firstCalls()
}
