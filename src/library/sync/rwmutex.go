package sync

import "internal/rt"

// The fields are named as Go prints them, since a struct with a lock in it is often printed.
type RWMutex struct {
	// Locked while a writer holds the RWMutex.
	w                       Mutex
	writerSem, readerSem    queue
	readerCount, readerWait counter
}

type counter struct {
	_ noCopy
	v int32
}

func (rw *RWMutex) admitReader() bool {
	if rw.w.mu.state != 0 || rw.writerSem != 0 {
		return false
	}
	rw.readerCount.v++
	return true
}

func (rw *RWMutex) admitWriter() bool {
	if rw.w.mu.state != 0 || rw.readerCount.v > 0 {
		return false
	}
	rw.w.mu.state = 1
	return true
}

func (rw *RWMutex) TryRLock() bool {
	rt.Preempt()
	return rw.admitReader()
}

func (rw *RWMutex) TryLock() bool {
	rt.Preempt()
	return rw.admitWriter()
}

func (rw *RWMutex) RLock() {
	if over := isTurnOver(); over || !rw.admitReader() {
		rw.enterLater(over, (*RWMutex).admitReader, &rw.readerSem, "sync.RWMutex.RLock")
		return
	}
}

func (rw *RWMutex) Lock() {
	if over := isTurnOver(); over || !rw.admitWriter() {
		rw.enterLater(over, (*RWMutex).admitWriter, &rw.writerSem, "sync.RWMutex.Lock")
		return
	}
}

func (rw *RWMutex) enterLater(yield bool, admit func(*RWMutex) bool, waiting *queue, reason string) {
	if yield {
		rt.Yield()
	}
	if !admit(rw) {
		waiting.wait(reason)
	}
}

func (rw *RWMutex) RUnlock() {
	if rw.readerCount.v == 0 {
		rt.Fatal("sync: RUnlock of unlocked RWMutex")
	}
	rw.readerCount.v--
	rw.wakeWriter()
}

func (rw *RWMutex) Unlock() {
	if rw.w.mu.state == 0 {
		rt.Fatal("sync: Unlock of unlocked RWMutex")
	}
	rw.w.mu.state = 0
	if rw.readerSem != 0 {
		rw.readerCount.v = rw.readerSem.wakeAll()
	}
	rw.wakeWriter()
}

func (rw *RWMutex) wakeWriter() {
	if rw.readerCount.v == 0 && rw.writerSem != 0 && rw.writerSem.wakeOne() {
		rw.w.mu.state = 1
	}
}

func (rw *RWMutex) RLocker() Locker { return readLocker{rw} }

type readLocker struct{ of *RWMutex }

func (r readLocker) Lock()   { r.of.RLock() }
func (r readLocker) Unlock() { r.of.RUnlock() }
