// Simulates a flock of birds that steer by their neighbours.
package main

import (
	"fmt"
	"math"
	"math/rand"
)

type Vec struct{ X, Y float64 }

func (a Vec) Add(b Vec) Vec       { return Vec{a.X + b.X, a.Y + b.Y} }
func (a Vec) Sub(b Vec) Vec       { return Vec{a.X - b.X, a.Y - b.Y} }
func (a Vec) Scale(k float64) Vec { return Vec{a.X * k, a.Y * k} }
func (a Vec) Len() float64        { return math.Sqrt(a.X*a.X + a.Y*a.Y) }
func (a Vec) String() string      { return fmt.Sprintf("(%.2f, %.2f)", a.X, a.Y) }

type Bird struct{ Pos, Vel Vec }

const (
	size     = 500.0
	sight    = 40.0
	tooClose = 10.0
	maxSpeed = 4.0
)

func steer(me int, flock []Bird) Vec {
	b := flock[me]
	var centre, heading, away Vec
	seen := 0
	for i, other := range flock {
		offset := other.Pos.Sub(b.Pos)
		dist := offset.Len()
		if i == me || dist > sight {
			continue
		}
		seen++
		centre = centre.Add(offset)
		heading = heading.Add(other.Vel)
		if dist < tooClose {
			away = away.Sub(offset)
		}
	}
	if seen == 0 {
		return b.Vel
	}
	k := 1 / float64(seen)
	v := b.Vel.Add(centre.Scale(k * 0.01)).Add(away.Scale(0.05))
	v = v.Add(heading.Scale(k).Sub(b.Vel).Scale(0.08))
	if speed := v.Len(); speed > maxSpeed {
		v = v.Scale(maxSpeed / speed)
	}
	return v
}

func main() {
	rng := rand.New(rand.NewSource(7))
	flock := make([]Bird, 400)
	for i := range flock {
		flock[i].Pos = Vec{rng.Float64() * size, rng.Float64() * size}
		flock[i].Vel = Vec{rng.Float64()*4 - 2, rng.Float64()*4 - 2}
	}
	next := make([]Bird, len(flock))
	const steps = 240
	for t := 1; t <= steps; t++ {
		var drift Vec
		for i, b := range flock {
			v := steer(i, flock)
			p := b.Pos.Add(v)
			next[i] = Bird{Vec{math.Mod(p.X+size, size), math.Mod(p.Y+size, size)}, v}
			drift = drift.Add(v)
		}
		flock, next = next, flock
		if t%(steps/4) == 0 {
			fmt.Println("step", t, "drift", drift, "first bird", flock[0].Pos)
		}
	}
}
