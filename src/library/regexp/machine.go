package regexp

import (
	"internal/text"
	"slices"
	"unicode/utf8"
)

// A state does what its term says and goes on to next. Without a term it is a fork that prefers
// next to other, or, without those, the goal.
type state struct {
	of *term
	// For a capture: where to note the position.
	slot        int
	next, other *state
	// Forks are numbered.
	fork int
}

type machine struct {
	start *state
	forks int
}

func (m *machine) newFork(preferred, other *state, swapped bool) *state {
	m.forks++
	if swapped {
		preferred, other = other, preferred
	}
	return &state{next: preferred, other: other, fork: m.forks - 1}
}

// build returns the state from which t matches and leads to next.
func (m *machine) build(t *term, next *state) *state {
	switch t.kind {
	case sequence:
		for i := len(t.parts) - 1; i >= 0; i-- {
			next = m.build(t.parts[i], next)
		}
		return next
	case choice:
		first := m.build(t.parts[len(t.parts)-1], next)
		for i := len(t.parts) - 2; i >= 0; i-- {
			first = m.newFork(m.build(t.parts[i], next), first, false)
		}
		return first
	case capture:
		return &state{of: t, slot: 2 * t.index, next: m.build(t.parts[0], &state{of: t, slot: 2*t.index + 1, next: next})}
	case repetition:
		return m.repeat(t, next)
	}
	return &state{of: t, next: next}
}

func (t *term) canBeEmpty() bool {
	switch {
	case t.kind == choice:
		return slices.ContainsFunc(t.parts, (*term).canBeEmpty)
	case t.kind == repetition && t.fewest == 0:
		return true
	}
	return t.kind != oneRune && !slices.ContainsFunc(t.parts, func(part *term) bool { return !part.canBeEmpty() })
}

func (m *machine) repeat(t *term, next *state) *state {
	first, required := next, t.fewest
	if t.most == -1 {
		again := m.newFork(nil, next, t.lazy)
		first = m.build(t.parts[0], again)
		if t.lazy {
			again.other = first
		} else {
			again.next = first
		}
		switch required--; {
		case required >= 0:
		case t.parts[0].canBeEmpty():
			// With one fork, a first round that takes nothing would come back to it and be dropped.
			first = m.newFork(first, next, t.lazy)
		default:
			first = again
		}
	}
	for range t.most - t.fewest {
		first = m.newFork(m.build(t.parts[0], first), next, t.lazy)
	}
	for range required {
		first = m.build(t.parts[0], first)
	}
	return first
}

// A search tries the preferred paths first. It takes each fork at each position only once, which
// keeps its time linear in the text.
type search struct {
	*Regexp
	s           string
	from        int
	taken       []uint32
	slots, best []int
	// Paths to try later and, between them, slots to restore: a state and a position, or nil, a value and a slot.
	later   []*state
	numbers []int
}

func (re *Regexp) find(s string, from int) []int {
	h := &search{Regexp: re, s: s, from: from, slots: slices.Repeat([]int{-1}, 2*len(re.names))}
	for at := from; at <= len(s) && h.best == nil; {
		if at = text.Index(s, re.prefix, at); at == -1 {
			break
		}
		h.explore(at)
		_, size := runeAt(s, at)
		at += max(size, 1)
	}
	return h.best
}

func runeAt(s string, at int) (rune, int) {
	if at < len(s) && s[at] < utf8.RuneSelf {
		return rune(s[at]), 1
	}
	return utf8.DecodeRuneInString(s[at:])
}

func pop[T any](stack *[]T) (top T) {
	last := len(*stack) - 1
	top, *stack = (*stack)[last], (*stack)[:last]
	return top
}

func (h *search) explore(at int) {
	h.follow(h.machine.start, at)
	for len(h.later) > 0 && (h.best == nil || h.longest) {
		if next, number := pop(&h.later), pop(&h.numbers); next != nil {
			h.follow(next, number)
		} else {
			h.slots[number] = pop(&h.numbers)
		}
	}
}

func (h *search) take(fork, at int) bool {
	bit := (at-h.from)*h.machine.forks + fork
	for bit>>5 >= len(h.taken) {
		h.taken = append(h.taken, 0)
	}
	before := h.taken[bit>>5]
	h.taken[bit>>5] |= 1 << (bit & 31)
	return h.taken[bit>>5] != before
}

func (h *search) follow(current *state, at int) {
	for ; current.next != nil; current = current.next {
		switch t := current.of; {
		case t == nil:
			if !h.take(current.fork, at) {
				return
			}
			h.later, h.numbers = append(h.later, current.other), append(h.numbers, at)
		case t.kind == oneRune:
			r, size := runeAt(h.s, at)
			if size == 0 || !t.accepts(r) {
				return
			}
			at += size
		case t.kind == capture:
			h.later, h.numbers = append(h.later, nil), append(h.numbers, h.slots[current.slot], current.slot)
			h.slots[current.slot] = at
		case !t.holds(h.s, at):
			return
		}
	}
	if h.best == nil || at > h.best[1] {
		h.best = slices.Clone(h.slots)
	}
}
