package sync

type Once struct {
	_    noCopy
	done counter
	m    Mutex
}

func (o *Once) Do(f func()) {
	if o.done.v == 0 {
		o.doFirst(f)
		return
	}
}

func (o *Once) doFirst(f func()) {
	if o.m.mu.state != 0 {
		o.m.mu.sema.wait("sync.Mutex.Lock")
		return
	}
	o.m.mu.state = 1
	defer o.finish()
	f()
}

func (o *Once) finish() {
	o.done.v, o.m.mu.state = 1, 0
	o.m.mu.sema.wakeAll()
}

func OnceFunc(f func()) func() {
	var once Once
	var panicked any
	guarded := func() {
		defer func() { panicked = recover() }()
		f()
	}
	return func() {
		if once.Do(guarded); panicked != nil {
			panic(panicked)
		}
	}
}

func OnceValue[T any](f func() T) func() T {
	var result T
	compute := OnceFunc(func() { result = f() })
	return func() T {
		compute()
		return result
	}
}

func OnceValues[T1, T2 any](f func() (T1, T2)) func() (T1, T2) {
	var first T1
	var second T2
	compute := OnceFunc(func() { first, second = f() })
	return func() (T1, T2) {
		compute()
		return first, second
	}
}
