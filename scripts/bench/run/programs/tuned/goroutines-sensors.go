// Smooths sensor readings in a channel pipeline and collects readings and alarms with select.
package main

import (
	"context"
	"fmt"
	"math/rand"
	"sync"
)

type Reading struct{ Sensor, Value int }

func sensor(ctx context.Context, id, n int) <-chan Reading {
	out := make(chan Reading, 8)
	go func() {
		defer close(out)
		r := rand.New(rand.NewSource(int64(id)))
		for range n {
			select {
			case out <- Reading{id, 10*id + r.Intn(500)}:
			case <-ctx.Done():
				return
			}
		}
	}()
	return out
}

func smooth(in <-chan Reading, width int) <-chan Reading {
	out := make(chan Reading)
	go func() {
		defer close(out)
		window := make([]int, width)
		sum, i := 0, 0
		for r := range in {
			sum += r.Value - window[i]
			window[i], i = r.Value, (i+1)%width
			out <- Reading{r.Sensor, sum / width}
		}
	}()
	return out
}

func main() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()

	const sensors = 5
	readings, alarms := make(chan Reading, 32), make(chan string, 4)
	var wg sync.WaitGroup
	for id := range sensors {
		wg.Go(func() {
			for r := range smooth(sensor(ctx, id, 55_000), 6) {
				if r.Value > 380 {
					alarms <- fmt.Sprintf("sensor %d is hot", r.Sensor)
				}
				readings <- r
			}
		})
	}
	go func() {
		wg.Wait()
		close(readings)
		close(alarms)
	}()

	var totals, peaks [sensors]int
	raised := map[string]int{}
	for in, warn := readings, alarms; in != nil || warn != nil; {
		select {
		case r, ok := <-in:
			if !ok {
				in = nil
				continue
			}
			totals[r.Sensor] += r.Value
			peaks[r.Sensor] = max(peaks[r.Sensor], r.Value)
		case msg, ok := <-warn:
			if !ok {
				warn = nil
				continue
			}
			raised[msg]++
		}
	}
	fmt.Println("totals", totals)
	fmt.Println("peaks", peaks)
	fmt.Println(raised)
}
