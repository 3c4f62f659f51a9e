// Floats: bodies that attract each other, with vectors passed by value.
package main

import (
	"fmt"
	"math"
)

type vector struct{ x, y, z float64 }

func (a vector) plus(b vector) vector   { return vector{a.x + b.x, a.y + b.y, a.z + b.z} }
func (a vector) times(k float64) vector { return vector{a.x * k, a.y * k, a.z * k} }
func (a vector) squared() float64       { return a.x*a.x + a.y*a.y + a.z*a.z }

type body struct {
	position, velocity vector
	mass               float64
}

func step(bodies []body, dt float64) {
	for i := range bodies {
		a := &bodies[i]
		for j := i + 1; j < len(bodies); j++ {
			b := &bodies[j]
			apart := a.position.plus(b.position.times(-1))
			squared := apart.squared() + 0.01
			pull := dt / (squared * math.Sqrt(squared))
			a.velocity = a.velocity.plus(apart.times(-b.mass * pull))
			b.velocity = b.velocity.plus(apart.times(a.mass * pull))
		}
	}
	for i := range bodies {
		bodies[i].position = bodies[i].position.plus(bodies[i].velocity.times(dt))
	}
}

func main() {
	bodies := make([]body, 32)
	for i := range bodies {
		k := float64(i)
		bodies[i] = body{position: vector{k / 3, float64(i%5) + 0.5, float64(i%7) - 0.25}, mass: 1 + k/10}
	}
	for range 30_000 {
		step(bodies, 1e-5)
	}
	fmt.Printf("%.6f\n", bodies[0].position.squared())
}
