// Package sync has locks and the like. Goroutines take turns, so plain variables do for their state.
package sync

import "internal/rt"

// A queue is a number under which parked goroutines are listed, or 0 when there are none. Being a
// number, it lets a Mutex print and compare as Go's does.
type queue uint32

var (
	parked    = map[queue][]rt.G{}
	lastQueue queue
)

func (q *queue) join() {
	if *q == 0 {
		lastQueue++
		*q = lastQueue
	}
	parked[*q] = append(parked[*q], rt.Current())
}

func (q *queue) wait(reason string) {
	q.join()
	rt.Park(reason)
}

func (q *queue) wakeOne() bool {
	if *q == 0 {
		return false
	}
	waiting := parked[*q]
	if len(waiting) > 1 {
		parked[*q] = waiting[1:]
	} else {
		delete(parked, *q)
		*q = 0
	}
	// The queue of a lock that was copied may have been emptied through the original.
	if len(waiting) > 0 {
		rt.Ready(waiting[0])
	}
	return len(waiting) > 0
}

func (q *queue) wakeAll() (count int32) {
	for q.wakeOne() {
		count++
	}
	return count
}

type Locker interface {
	Lock()
	Unlock()
}

type noCopy struct{}

type Mutex struct {
	_  noCopy
	mu lock
}

type lock struct {
	state int32
	sema  queue
}

func (m *Mutex) TryLock() bool {
	rt.Preempt()
	free := m.mu.state == 0
	m.mu.state = 1
	return free
}

// isTurnOver is rt.Preempt without the yielding. A function that leaves all waiting to its last call
// costs no more than a plain one until it makes that call.
func isTurnOver() bool

func (m *Mutex) Lock() {
	if m.mu.state != 0 || isTurnOver() {
		m.lockLater()
		return
	}
	m.mu.state = 1
}

func (m *Mutex) lockLater() {
	if m.mu.state == 0 {
		rt.Yield()
	}
	if m.mu.state != 0 {
		m.mu.sema.wait("sync.Mutex.Lock")
	}
	m.mu.state = 1
}

// Unlock hands the lock straight to the first who waits, so that nobody starves.
func (m *Mutex) Unlock() {
	if m.mu.state == 0 {
		rt.Fatal("sync: unlock of unlocked mutex")
	}
	if m.mu.sema == 0 || !m.mu.sema.wakeOne() {
		m.mu.state = 0
	}
}
