// Package list is a doubly linked list.
package list

type Element struct {
	after, before *Element
	owner         *List
	Value         any
}

func (e *Element) Next() *Element { return e.after }
func (e *Element) Prev() *Element { return e.before }

type List struct {
	front, back *Element
	size        int
}

func New() *List { return &List{} }

func (l *List) Init() *List {
	*l = List{}
	return l
}

func (l *List) Len() int        { return l.size }
func (l *List) Front() *Element { return l.front }
func (l *List) Back() *Element  { return l.back }

// join makes left and right neighbours; nil stands for an end of the list.
func (l *List) join(left, right *Element) {
	if left == nil {
		l.front = right
	} else {
		left.after = right
	}
	if right == nil {
		l.back = left
	} else {
		right.before = left
	}
}

func (l *List) add(v any, left, right *Element) *Element {
	e := &Element{owner: l, Value: v}
	l.join(left, e)
	l.join(e, right)
	l.size++
	return e
}

func (l *List) move(e, left, right *Element) {
	if e.owner != l || e == left || e == right {
		return
	}
	l.join(e.before, e.after)
	l.join(left, e)
	l.join(e, right)
}

func (l *List) PushFront(v any) *Element { return l.add(v, nil, l.front) }
func (l *List) PushBack(v any) *Element  { return l.add(v, l.back, nil) }

func (l *List) InsertBefore(v any, mark *Element) *Element {
	if mark.owner != l {
		return nil
	}
	return l.add(v, mark.before, mark)
}

func (l *List) InsertAfter(v any, mark *Element) *Element {
	if mark.owner != l {
		return nil
	}
	return l.add(v, mark, mark.after)
}

func (l *List) Remove(e *Element) any {
	if e.owner == l {
		l.join(e.before, e.after)
		l.size--
		*e = Element{Value: e.Value}
	}
	return e.Value
}

func (l *List) MoveToFront(e *Element) { l.move(e, nil, l.front) }
func (l *List) MoveToBack(e *Element)  { l.move(e, l.back, nil) }

func (l *List) MoveBefore(e, mark *Element) {
	if mark.owner == l {
		l.move(e, mark.before, mark)
	}
}

func (l *List) MoveAfter(e, mark *Element) {
	if mark.owner == l {
		l.move(e, mark, mark.after)
	}
}

// PushBackList counts the elements first, since other may be l.
func (l *List) PushBackList(other *List) {
	e := other.front
	for range other.size {
		l.PushBack(e.Value)
		e = e.after
	}
}

func (l *List) PushFrontList(other *List) {
	e := other.back
	for range other.size {
		l.PushFront(e.Value)
		e = e.before
	}
}
