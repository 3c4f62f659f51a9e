// Checks batches of card numbers in a worker pool and tallies them under a mutex.
package main

import (
	"errors"
	"fmt"
	"strconv"
	"sync"
)

var errCheckDigit = errors.New("wrong check digit")

type Job struct {
	First int64
	Count int
}

type Result struct{ Valid, Invalid int }

type Tally struct {
	mu     sync.Mutex
	counts map[string]int
}

func (t *Tally) Add(key string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.counts[key]++
}

func check(number string) error {
	sum := 0
	for i, c := range number {
		d := int(c - '0')
		if (len(number)-i)%2 == 0 {
			if d *= 2; d > 9 {
				d -= 9
			}
		}
		sum += d
	}
	if sum%10 != 0 {
		return errCheckDigit
	}
	return nil
}

func worker(jobs <-chan Job, results chan<- Result, tally *Tally) {
	for job := range jobs {
		var res Result
		for i := range job.Count {
			number := strconv.FormatInt(job.First+int64(i)*7919, 10)
			if err := check(number); err != nil {
				res.Invalid++
				continue
			}
			res.Valid++
			tally.Add(number[:1])
		}
		results <- res
	}
}

func main() {
	jobs, results := make(chan Job, 16), make(chan Result, 16)
	tally := &Tally{counts: map[string]int{}}
	var wg sync.WaitGroup
	for range 8 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			worker(jobs, results, tally)
		}()
	}
	go func() {
		for i := range int64(60_000) {
			jobs <- Job{First: 3e15 + i*51_234_567_891, Count: 25}
		}
		close(jobs)
		wg.Wait()
		close(results)
	}()
	var total Result
	for res := range results {
		total.Valid += res.Valid
		total.Invalid += res.Invalid
	}
	fmt.Printf("%+v\n", total)
	fmt.Println("by first digit:", tally.counts)
}
