// Counts the knight's tours of a small board using bitboards.
package main

import (
	"fmt"
	"math/bits"
)

const rows, cols = 5, 5

type Bitboard uint64

func (b Bitboard) With(sq int) Bitboard { return b | 1<<sq }
func (b Bitboard) First() int           { return bits.TrailingZeros64(uint64(b)) }
func (b Bitboard) Count() int           { return bits.OnesCount64(uint64(b)) }

type Solver struct {
	jumps [64]Bitboard
	all   Bitboard
	nodes int
}

func NewSolver() *Solver {
	s := &Solver{}
	steps := [][2]int{{1, 2}, {2, 1}, {-1, 2}, {-2, 1}, {1, -2}, {2, -1}, {-1, -2}, {-2, -1}}
	for r := range rows {
		for c := range cols {
			sq := r*8 + c
			s.all = s.all.With(sq)
			for _, d := range steps {
				if y, x := r+d[0], c+d[1]; y >= 0 && y < rows && x >= 0 && x < cols {
					s.jumps[sq] = s.jumps[sq].With(y*8 + x)
				}
			}
		}
	}
	return s
}

func (s *Solver) tours(sq int, visited Bitboard) int {
	s.nodes++
	if visited == s.all {
		return 1
	}
	n := 0
	for moves := s.jumps[sq] &^ visited; moves != 0; moves &= moves - 1 {
		next := moves.First()
		n += s.tours(next, visited.With(next))
	}
	return n
}

func main() {
	s := NewSolver()
	// The lower rows mirror the upper ones.
	for r := range (rows + 1) / 2 {
		var counts []int
		for c := range cols {
			sq := r*8 + c
			counts = append(counts, s.tours(sq, Bitboard(0).With(sq)))
		}
		fmt.Println("row", r, counts)
	}
	fmt.Printf("%d squares, %d positions searched\n", s.all.Count(), s.nodes)
}
