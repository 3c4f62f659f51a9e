// Package ring is a circular list.
package ring

// A Ring without neighbours, as the zero value is, is a ring of one.
type Ring struct {
	after, before *Ring
	Value         any
}

func New(n int) *Ring {
	if n <= 0 {
		return nil
	}
	first := &Ring{}
	for range n - 1 {
		first.Link(&Ring{})
	}
	return first
}

func (r *Ring) Next() *Ring {
	if r.after == nil {
		return r
	}
	return r.after
}

func (r *Ring) Prev() *Ring {
	if r.before == nil {
		return r
	}
	return r.before
}

func (r *Ring) Move(n int) *Ring {
	for range n {
		r = r.Next()
	}
	for range -n {
		r = r.Prev()
	}
	return r
}

func (r *Ring) Link(s *Ring) *Ring {
	following := r.Next()
	if s != nil {
		last := s.Prev()
		r.after, s.before = s, r
		last.after, following.before = following, last
	}
	return following
}

func (r *Ring) Unlink(n int) *Ring {
	if n <= 0 {
		return nil
	}
	return r.Link(r.Move(n).Next())
}

func (r *Ring) Do(f func(any)) {
	for at := r; at != nil; {
		f(at.Value)
		if at = at.Next(); at == r {
			return
		}
	}
}

func (r *Ring) Len() int {
	count := 0
	r.Do(func(any) { count++ })
	return count
}
