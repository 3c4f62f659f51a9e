package testing

import (
	"internal/rt"
	"math"
	"time"
)

type T struct{ common }

// How a test takes turns with its parent and its subtests.
type parallelism struct {
	// Tells the parent that the test has paused or is over.
	yielded chan struct{}
	// Set by Parallel, and closed when the parent's function has ended.
	resume chan struct{}
	paused []*common
	// It has changed what all tests share.
	ownsProcess bool
}

const parallelConflict = "testing: test using t.Setenv, t.Chdir, or cryptotest.SetGlobalRandom can not use t.Parallel"

func (c *common) claimProcess() {
	for at := c; at != nil; at = at.parent {
		if at.resume != nil {
			panic(parallelConflict)
		}
	}
	c.ownsProcess = true
}

func (t *T) refuseInBubble(method string) {
	if t.inBubble {
		panic("testing: t." + method + " called inside synctest bubble")
	}
}

func (t *T) Parallel() {
	switch t.refuseInBubble("Parallel"); {
	case t.resume != nil:
		panic("testing: t.Parallel called multiple times")
	case t.ownsProcess:
		panic(parallelConflict)
	}
	t.resume, t.parent.paused = make(chan struct{}), append(t.parent.paused, &t.common)
	t.duration += rt.Now() - t.resumed
	t.announce("PAUSE")
	t.yielded <- struct{}{}
	<-t.resume
	t.announce("CONT")
	t.resumed = rt.Now()
}

// Deadline reports none: the limit of a run is in real time, which the program's clock does not show.
func (t *T) Deadline() (deadline time.Time, ok bool) {
	t.refuseInBubble("Deadline")
	return time.Time{}, false
}

func (t *T) Run(name string, f func(t *T)) bool {
	if t.refuseInBubble("Run"); t.isCleaningUp {
		panic("testing: t.Run called during t.Cleanup")
	}
	sub := new(T)
	return t.start(&sub.common, name, f, func() { f(sub) })
}

// adopt makes sub a child of c. The function f is the program's own.
func (c *common) adopt(sub *common, name string, f any) {
	*sub = common{name: c.nameOfChild(name), parent: c, origin: c.blame(), declared: declarationLine(f)}
}

// start runs a test, if it is selected, until it pauses or is over. It returns false if it has failed.
func (c *common) start(sub *common, name string, f any, body func()) bool {
	if c.adopt(sub, name, f); !isSelected(*runPattern, sub.name) || *failFast && c.top().failed {
		return true
	}
	testsRun++
	sub.announce("RUN")
	sub.yielded = make(chan struct{}, 1)
	go sub.perform(body)
	if <-sub.yielded; !sub.hasEnded && sub.resume == nil {
		c.leave() // The subtest called FailNow or SkipNow on a test above it.
	}
	return !sub.failed
}

func (c *common) top() *common {
	for c.parent != nil {
		c = c.parent
	}
	return c
}

var (
	testsRun int
	// By the goroutine that runs each.
	underWay = map[rt.G]*common{}
)

// perform is all that a test's goroutine does. FailNow and SkipNow may cut any of its steps short.
func (c *common) perform(body func()) {
	c.resumed, underWay[rt.Current()] = rt.Now(), c
	defer c.conclude()
	defer c.cleanUp()
	defer c.afterBody()
	body()
	c.hasEnded = true
}

const strayExit = "test executed panic(nil) or runtime.Goexit"

func (c *common) afterBody() {
	if cause := recover(); cause != nil {
		c.crash(cause)
	}
	if !c.hasEnded {
		c.explainExit()
	}
	c.duration += rt.Now() - c.resumed
	c.runPaused()
}

func (c *common) explainExit() {
	for above := c.parent; above != nil; above = above.parent {
		if above.hasEnded && c.resume == nil {
			c.Error(strayExit + ": subtest may have called FailNow on a parent test")
			return
		}
	}
	c.crash(strayExit)
}

// runPaused lets the parallel subtests go on, in their order, and waits for them all.
func (c *common) runPaused() {
	for _, sub := range c.paused {
		close(sub.resume)
		rt.Yield()
	}
	for _, sub := range c.paused {
		<-sub.yielded
	}
	c.paused = nil
}

func (c *common) conclude() {
	if cause := recover(); cause != nil {
		c.crash(cause)
	}
	c.report()
	c.isOver = true
	delete(underWay, rt.Current())
	if c.yielded != nil {
		c.yielded <- struct{}{}
	}
}

// crash gives the verdicts of the tests that a panic ends, and lets it go on.
func (c *common) crash(cause any) {
	for at := c; at.parent != nil && !at.isOver; at = at.parent {
		at.failed = true
		at.cleanUp()
		at.report()
		at.isOver = true
	}
	panic(cause)
}

func inBubble(t, f any) (body func(), failed func() bool) {
	outer := t.(*T)
	inner := &T{common{name: outer.name, parent: &outer.common, origin: outer.blame(), inBubble: true}}
	return func() { inner.perform(func() { f.(func(*T))(inner) }) }, inner.Failed
}

// AllocsPerRun has nothing to count, so it skips the test that asks. Elsewhere it gives NaN.
func AllocsPerRun(runs int, f func()) (avg float64) {
	if test := underWay[rt.Current()]; test != nil {
		test.Skip("testing.AllocsPerRun: Selfplay cannot count allocations")
	}
	for range runs + 1 {
		f()
	}
	return math.NaN()
}
