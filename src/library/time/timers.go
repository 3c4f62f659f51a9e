package time

import "internal/rt"

func Sleep(d Duration) { rt.Sleep(int64(d)) }

type Timer struct {
	C       <-chan Time
	ring    func()
	pending rt.Timer
}

func AfterFunc(d Duration, f func()) *Timer {
	t := &Timer{ring: f}
	t.Reset(d)
	return t
}

// hideBuffer makes len and cap answer 0, as they do for a timer's channel since Go 1.23.
func hideBuffer(c chan Time)

func NewTimer(d Duration) *Timer {
	c := make(chan Time, 1)
	hideBuffer(c)
	t := &Timer{C: c, ring: func() { c <- Now() }}
	t.Reset(d)
	return t
}

func After(d Duration) <-chan Time { return NewTimer(d).C }

// Stop also takes back a time that was sent and not received, as Go has done since 1.23.
func (t *Timer) Stop() bool {
	if t.ring == nil {
		panic("time: Stop called on uninitialized Timer")
	}
	if t.pending != nil {
		rt.StopTimer(t.pending)
		t.pending = nil
		return true
	}
	select {
	case <-t.C:
		return true
	default:
		return false
	}
}

func (t *Timer) Reset(d Duration) bool {
	if t.ring == nil {
		panic("time: Reset called on uninitialized Timer")
	}
	wasActive := t.Stop()
	if d <= 0 && t.C != nil {
		t.ring()
		return wasActive
	}
	var started rt.Timer
	started = rt.StartTimer(int64(max(d, 0)), func() {
		// It may have been stopped since this goroutine was made ready.
		if t.pending == started {
			t.pending = nil
			t.ring()
		}
	})
	t.pending = started
	return wasActive
}

// A Ticker sets no timer while a tick waits to be received, so one that nobody listens to neither
// keeps the clock busy nor hides a deadlock.
type Ticker struct {
	C     <-chan Time
	ticks chan<- Time
	timer *Timer
	// Closed to withdraw a tick that waits.
	withdrawn chan struct{}
}

func NewTicker(d Duration) *Ticker {
	if d <= 0 {
		panic("non-positive interval for NewTicker")
	}
	c := make(chan Time)
	t := &Ticker{C: c, ticks: c}
	t.Reset(d)
	return t
}

func Tick(d Duration) <-chan Time {
	if d <= 0 {
		return nil
	}
	return NewTicker(d).C
}

func (t *Ticker) Stop() {
	if t.timer != nil {
		t.timer.Stop()
		close(t.withdrawn)
		t.timer = nil
	}
}

func (t *Ticker) Reset(d Duration) {
	if d <= 0 {
		panic("non-positive interval for Ticker.Reset")
	}
	if t.ticks == nil {
		panic("time: Reset called on uninitialized Ticker")
	}
	t.Stop()
	start, withdrawn := Now(), make(chan struct{})
	t.withdrawn = withdrawn
	t.timer = AfterFunc(d, func() {
		rt.Unlist()
		select {
		case t.ticks <- Now():
		case <-withdrawn:
		}
		if t.timer != nil && t.withdrawn == withdrawn {
			t.timer.Reset(d - Since(start)%d)
		}
	})
}
