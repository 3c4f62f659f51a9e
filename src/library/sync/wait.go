package sync

import "internal/rt"

type WaitGroup struct {
	noCopy noCopy
	state  struct {
		_, _ noCopy
		v    int
	}
	sema queue
}

func (wg *WaitGroup) Add(delta int) {
	wg.state.v += delta
	if wg.state.v < 0 {
		panic("sync: negative WaitGroup counter")
	}
	if wg.state.v == 0 {
		wg.sema.wakeAll()
	}
}

func (wg *WaitGroup) Done() { wg.Add(-1) }

func (wg *WaitGroup) Wait() {
	if wg.state.v > 0 {
		wg.sema.wait("sync.WaitGroup.Wait")
	}
}

func (wg *WaitGroup) Go(f func()) {
	wg.Add(1)
	go func() {
		// If f panics, the program ends before the goroutine that this wakes gets its turn.
		defer wg.Done()
		f()
	}()
}

type Cond struct {
	L       Locker
	waiting queue
	// Counts the calls that woke all or one, so that Wait sees one made while it unlocks.
	signals int
	// Where it was first used.
	home *Cond
}

func NewCond(l Locker) *Cond { return &Cond{L: l} }

func (c *Cond) refuseCopy() {
	if c.home == nil {
		c.home = c
	} else if c.home != c {
		panic("sync.Cond is copied")
	}
}

func (c *Cond) Wait() {
	c.refuseCopy()
	before := c.signals
	c.L.Unlock()
	if c.signals == before {
		c.waiting.wait("sync.Cond.Wait")
	} else {
		rt.Yield()
	}
	c.L.Lock()
}

func (c *Cond) Signal() {
	c.refuseCopy()
	c.signals++
	c.waiting.wakeOne()
}

func (c *Cond) Broadcast() {
	c.refuseCopy()
	c.signals++
	c.waiting.wakeAll()
}
