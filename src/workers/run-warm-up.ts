/** What the run worker runs while it waits. It has the common syntax, so that the engine compiles what handles that. */
export const WARM_UP = `package main

import "fmt"

// A comment.
type shape interface{ scaled(by float64) self }

type point struct{ x, y float64 }

type list[T fmt.Stringer] struct{ items []T }

const limit = 1 << 2

func (p *point) scaled(by float64) *point { return &point{x: p.x * by, y: -p.y} }

func (p *point) String() string { return fmt.Sprint(*p) }

func (l *list[T]) add(item T) { l.items = append(l.items, item) }

func scaledAll[T shape](items ...T) (scaled []T) {
	for _, item := range items {
		scaled = append(scaled, item.scaled(1.5))
	}
	return scaled
}

func main() {
	var points list[*point]
	counts := map[string]int{"a": 1}
	for i := 0; i < limit && len(counts) > 0; i++ {
		points.add(scaledAll(&point{})[0])
		counts["b"] += i
	}
	var first shape = points.items[0]
	switch p := first.scaled(2).(type) {
	case *point:
		defer func() { fmt.Printf("%T %v\\n", p, counts) }()
	}
	if err := fmt.Errorf("%s", "text"); err != nil {
		fmt.Println(fmt.Sprintf("%d", 'a'), err)
	}
}`;
