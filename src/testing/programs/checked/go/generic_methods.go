package p

import "math/rand/v2"

type List[E any] []E

func (l List[E]) Map[F any](f func(E) F) List[F] { return nil }
func (l *List[E]) Fill[P ~*E](p P)               {}
func (List[E]) Pair[A, B any](b B) (a A)         { return }

// The method's type parameters are inferred afresh in a call of itself.
func (l List[E]) Swap[A, B any](a A, b B) {
	l.Swap(b, a)
	List[A]{}.Swap(l, a)
}

type Plain struct{}

func (p Plain) Swap[A, B any](a A, b B) (B, A) {
	x, y := p.Swap(b, a) // HINT x: A; y: B
	return y, x
}
func (Plain) Get[T any]() (t T)    { return }
func (Plain) Twice[T any, T any]() {} // ERROR "T redeclared"
func (List[E]) Again[E any]()      {} // ERROR "E redeclared"
func (r Plain) Receiver[r any]()   {} // ERROR "r redeclared"
func (Plain) Bodiless[T any]()     // ERROR "generic function is missing function body"

type Shelf struct{ *List[string] }

func uses(l List[int], s Shelf, r *rand.Rand) {
	a := l.Map(func(int) string { return "" }) // HINT a: List[string]
	b := s.Map[bool]                           // HINT b: func(f func(string) bool) List[bool]
	c := List[int].Map[byte]                   // HINT c: func(l List[int], f func(int) byte) List[byte]
	d := l.Pair[string](1.5)                   // HINT d: string
	e := r.N(uint8(9))                         // HINT e: uint8
	var f func(func(int) int) List[int] = l.Map
	l.Fill(new(int))
	l.Fill(new(string))        // ERROR "*string" "does not satisfy ~*int"
	List[int]{}.Fill(new(int)) // ERROR "cannot call pointer method Fill"
	_ = l.Map                  // ERROR "cannot use generic function l.Map without instantiation"
	Plain{}.Get()              // ERROR "cannot infer T"
	_ = l.Map[int, int]        // ERROR "got 2 type arguments but" "1"
	_, _, _, _, _, _ = a, b, c, d, e, f
}

type Getter interface{ Get() int }

var _ Getter = Plain{} // ERROR "wrong type for method Get" "have Get[T any]() T"

var _ = Getter(nil).(Plain) // ERROR "impossible type assertion"

// It still hides the method of an embedded type.
type Hiding struct{ Getter }

func (Hiding) Get[T any]() int { return 0 }

var _ Getter = Hiding{} // ERROR "wrong type for method Get"
