package main

import (
	"sync"
)

func groups(p *sync.WaitGroup, s *struct{ sync.WaitGroup }) {
	var wg sync.WaitGroup
	go func() {
		wg.Add(1) // WARNING WaitGroup.Add called from inside new goroutine
		defer wg.Done()
	}()
	go func() {
		defer wg.Done()
		wg.Add(1)
	}()
	go func() { p.Add(2) }() // WARNING WaitGroup.Add called from inside new goroutine
	go func() { s.Add(-1) }() // WARNING WaitGroup.Add called from inside new goroutine
	go func() {
		if true {
			wg.Add(1)
		}
	}()
	go wg.Add(1)
	func() { wg.Add(1) }()
	wg.Go(func() { wg.Add(1) })
}

func main() {}
