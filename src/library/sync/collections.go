package sync

import "internal/rt"

type Pool struct {
	idle []any
	New  func() any
}

func (p *Pool) Put(x any) {
	if x != nil {
		p.idle = append(p.idle, x)
	}
}

func (p *Pool) Get() any {
	if last := len(p.idle) - 1; last >= 0 {
		x := p.idle[last]
		p.idle = p.idle[:last]
		return x
	}
	if p.New == nil {
		return nil
	}
	return p.New()
}

type Map struct{ entries map[any]any }

func (m *Map) Load(key any) (value any, ok bool) {
	rt.Preempt()
	value, ok = m.entries[key]
	return value, ok
}

func (m *Map) Store(key, value any) {
	if m.entries == nil {
		m.entries = map[any]any{}
	}
	m.entries[key] = value
}

func (m *Map) Delete(key any) { delete(m.entries, key) }
func (m *Map) Clear()         { clear(m.entries) }

func (m *Map) Swap(key, value any) (previous any, loaded bool) {
	previous, loaded = m.Load(key)
	m.Store(key, value)
	return previous, loaded
}

func (m *Map) LoadOrStore(key, value any) (actual any, loaded bool) {
	if actual, loaded = m.Load(key); loaded {
		return actual, true
	}
	m.Store(key, value)
	return value, false
}

func (m *Map) LoadAndDelete(key any) (value any, loaded bool) {
	value, loaded = m.Load(key)
	m.Delete(key)
	return value, loaded
}

func (m *Map) holds(key, value any) bool {
	current, ok := m.Load(key)
	return ok && current == value
}

func (m *Map) CompareAndSwap(key, old, new any) (swapped bool) {
	if swapped = m.holds(key, old); swapped {
		m.Store(key, new)
	}
	return swapped
}

func (m *Map) CompareAndDelete(key, old any) (deleted bool) {
	if deleted = m.holds(key, old); deleted {
		m.Delete(key)
	}
	return deleted
}

func (m *Map) Range(f func(key, value any) bool) {
	for key, value := range m.entries {
		if !f(key, value) {
			break
		}
	}
}
