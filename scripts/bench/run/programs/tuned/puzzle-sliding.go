// Explores the 8-puzzle breadth first and solves a few boards.
package main

import (
	"errors"
	"fmt"
	"slices"
)

const maxMoves = 24

type Board [9]byte

type step struct {
	from  Board
	depth int
}

var ErrUnsolvable = errors.New("no solution found")

func (b Board) neighbours() []Board {
	gap := slices.Index(b[:], 0)
	var out []Board
	slide := func(from int) {
		next := b
		next[gap], next[from] = next[from], next[gap]
		out = append(out, next)
	}
	if gap%3 > 0 {
		slide(gap - 1)
	}
	if gap%3 < 2 {
		slide(gap + 1)
	}
	if gap >= 3 {
		slide(gap - 3)
	}
	if gap < 6 {
		slide(gap + 3)
	}
	return out
}

func explore(goal Board) map[Board]step {
	seen := map[Board]step{goal: {}}
	for queue := []Board{goal}; len(queue) > 0; queue = queue[1:] {
		cur := queue[0]
		depth := seen[cur].depth
		if depth == maxMoves {
			break
		}
		for _, next := range cur.neighbours() {
			if _, ok := seen[next]; !ok {
				seen[next] = step{cur, depth + 1}
				queue = append(queue, next)
			}
		}
	}
	return seen
}

func solve(seen map[Board]step, b Board) ([]byte, error) {
	s, ok := seen[b]
	if !ok {
		return nil, fmt.Errorf("board %v: %w", b, ErrUnsolvable)
	}
	var tiles []byte
	for s.depth > 0 {
		tiles = append(tiles, '0'+s.from[slices.Index(b[:], 0)])
		b, s = s.from, seen[s.from]
	}
	return tiles, nil
}

func main() {
	seen := explore(Board{1, 2, 3, 4, 5, 6, 7, 8, 0})
	fmt.Println(len(seen), "positions within", maxMoves, "moves")
	for _, b := range []Board{{8, 1, 3, 4, 0, 2, 7, 6, 5}, {7, 2, 4, 5, 0, 6, 8, 3, 1}, {2, 1, 3, 4, 5, 6, 7, 8, 0}} {
		if tiles, err := solve(seen, b); err != nil {
			fmt.Println(err)
		} else {
			fmt.Printf("board %v: slide %s\n", b, tiles)
		}
	}
}
