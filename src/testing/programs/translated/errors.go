// Builders and errors, in the style of a service.
package main

import (
	"errors"
	"fmt"
	"sync"
)

type Coded interface {
	error
	WithCode(code int) self // a copy
}

type Query[R any] interface {
	Where(func(R) bool) self
	Limit(n int) self
	All() []R
}

type Failure struct{ code int }

func (f *Failure) Error() string              { return fmt.Sprint("failure ", f.code) }
func (f *Failure) WithCode(code int) *Failure { return &Failure{code} }

type Rows[R any] []R

func (rows Rows[R]) Where(keep func(R) bool) (kept Rows[R]) {
	for _, row := range rows {
		if keep(row) {
			kept = append(kept, row)
		}
	}
	return
}

func (rows Rows[R]) Limit(n int) Rows[R] { return rows[:min(n, len(rows))] }
func (rows Rows[R]) All() []R            { return rows }

type Store[R any] struct {
	sync.Mutex
	Query[R]
}

type Limiter[Q any] interface{ Limit(int) Q }

func First[Q any](l Limiter[Q]) Q { return l.Limit(1) }

type Done chan int

func (d Done) Limit(n int) Done { d <- n; return d }

func main() {
	var coded Coded
	if errors.As(fmt.Errorf("wrapped: %w", &Failure{1}), &coded) {
		var err error = coded.WithCode(404)
		fmt.Println(err)
	}

	store := &Store[string]{Query: Rows[string]{"a", "bb", "cc"}}
	fmt.Println(store.
		// Only the long ones.
		Where(func(s string) bool { return len(s) > 1 }).
		Limit(5). // at most
		All())
	fmt.Println(First(store).All(), (*Store[string]).Limit(store, 2))

	done := make(Done)
	go interface{ Limit(int) self }(done).Limit(7)
	fmt.Println(<-done)
}
