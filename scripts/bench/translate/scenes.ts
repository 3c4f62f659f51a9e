/** One program, with the small differences that lead the translator to each form. */
import type { Form } from '../../../src/translate/result';

export interface Scene {
  title: string;
  /** All that the translation has. */
  forms: Form[];
  /** What `Round` returns in the interface and in `*Clock`. */
  result?: string;
  isConstraint?: boolean;
  /** Another interface for the values, which embeds `Rounder`. */
  isEmbedded?: boolean;
  /** Other values that the program puts in interfaces. */
  others?: string;
}

const UNLISTABLE = 'func() any { type local int; return Box[local]{} }()';

export const SCENES: Scene[] = [
  { title: 'No `self`: `Round` returns the interface', forms: [], result: 'Rounder' },
  { title: 'F-bounded', forms: ['f-bounded'], isConstraint: true },
  { title: 'Bridge', forms: ['bridge'] },
  {
    title: 'Bridge, result asserted to an embedding interface',
    forms: ['bridge', 'narrowed-bridge'],
    isEmbedded: true,
  },
  {
    title: 'Bridge, assertion through a list of types',
    forms: ['bridge', 'dispatch-assertion'],
    others: 'struct{ *Clock }{}',
  },
  {
    title: 'Bridge, assertion through `reflect`',
    forms: ['bridge', 'reflect-assertion'],
    others: `${UNLISTABLE}, &Box[int]{}`,
  },
  { title: 'Dispatch by type', forms: ['dispatch-call', 'dispatch-assertion'], others: 'time.Time{}' },
  { title: '`reflect`', forms: ['reflect-call', 'reflect-assertion'], others: `${UNLISTABLE}, time.Time{}` },
];

const BOX = `type Box[T any] struct{}

func (b Box[T]) Round(time.Duration) Box[T] { return b }`;

const CONSTRAINT = `//go:noinline
func calls[T Rounder](x T, n int) {
	for range n {
		x = x.Round(1)
	}
}

var clock = &Clock{}

func main() { measure(func(n int) { calls(clock, n) }) }`;

function forValues(type: string): string {
  return `var (
	value ${type} = &Clock{}
	boxed any = &Clock{}
)

func main() {
	measure(func(n int) {
		for range n {
			value = value.Round(1)
		}
	})
	measure(func(n int) {
		for range n {
			value, _ = boxed.(${type})
		}
	})
}`;
}

/** The method does nothing and is not inlined, so a row is the cost of reaching it. */
export function programOf({ result, isConstraint, isEmbedded, others = '' }: Scene): string {
  return `package main

import (
	"fmt"
	"slices"
	"testing"
	"time"
)

type Rounder interface{ Round(time.Duration) ${result ?? 'self'} }

${isEmbedded ? 'type Wider interface {\n\tRounder\n\tTick()\n}' : ''}

type Clock struct{ ticks int }

//go:noinline
func (c *Clock) Round(time.Duration) ${result ?? '*Clock'} { return c }
func (c *Clock) Tick() { c.ticks++ }

${others.includes('Box') ? BOX : ''}

var others = []any{${others}}

// measure prints the median of many short runs, which other processes seldom interrupt.
func measure(loop func(n int)) {
	const n = 2000
	times := make([]int64, 1001)
	for i := range times {
		start := time.Now()
		loop(n)
		times[i] = time.Since(start).Nanoseconds()
	}
	slices.Sort(times)
	fmt.Printf("%.1f ns", float64(times[len(times)/2])/n)
	allocations := int(testing.AllocsPerRun(100, func() { loop(1) }))
	if allocations > 0 {
		fmt.Printf(" (%d allocs)", allocations)
	}
	fmt.Println()
}

${isConstraint ? CONSTRAINT : forValues(isEmbedded ? 'Wider' : 'Rounder')}
`;
}
