// Generic methods, promoted keys, and generic functions inferred from where they are put.
package p

import "strconv"

type List[E any] []E

func (l List[E]) Map[F any](change func(E) F) List[F] {
	var out List[F]
	for _, item := range l {
		out = append(out, change(item))
	}
	return out
}

func (l List[E]) Fold[A any](start A, step func(A, E) A) A {
	if len(l) == 0 {
		return start
	}
	return l[1:].Fold(step(start, l[0]), step)
}

func (l *List[E]) Drain[S ~[]E](into S) S {
	into = append(into, *l...)
	*l = nil
	return into
}

func (l List[E]) Group[K comparable](key func(E) K) map[K]List[E] {
	groups := map[K]List[E]{}
	for _, item := range l {
		groups[key(item)] = append(groups[key(item)], item)
	}
	return groups
}

type Cloner[T any] interface{ Clone() T }

type Store struct {
	items map[string]any
	Count int
}

func (s *Store) Get[T any](name string) (T, bool) {
	item, ok := s.items[name].(T)
	return item, ok
}

func (s Store) Copy[T Cloner[T]](item T) T { return item.Clone() }

func (s Store) Clone() Store { return s }

type Shop struct {
	Store
	List[string]
	Name string
}

type Chain struct {
	Shop
	Branches int
}

func same[T any](x T) T { return x }

func sum[N ~int | ~float64](a, b N) N { return a + b }

type Step func(int) int

func Calls(numbers List[int], chain *Chain) (float64, []string) {
	words := numbers.Map(strconv.Itoa).Map(same)
	total := numbers.Fold(0, sum)
	lengths := words.Group(func(word string) int { return len(word) })
	price, _ := chain.Get[float64]("price")
	copied := chain.Copy(chain.Store)
	return price * float64(total+len(lengths)+copied.Count), chain.Drain([]string{})
}

func Values(numbers List[int]) List[string] {
	bound := numbers.Map[string]
	var unbound func(List[int], func(int) string) List[string] = List[int].Map
	get := (*Store).Get[List[string]]
	stored, _ := get(&Store{Count: 1}, "words")
	return append(bound(strconv.Itoa), unbound(numbers, strconv.Itoa)[0], stored[0])
}

func Literals(steps chan<- Step) []Chain {
	table := map[string]Step{"same": same}
	held := struct{ first, second Step }{first: same, second: Step(same)}
	steps <- same
	count := table["same"](held.first(1))
	return []Chain{{Count: count, Name: "a", Branches: 2}, {Store: Store{items: nil}, List: List[string]{"b"}}}
}
