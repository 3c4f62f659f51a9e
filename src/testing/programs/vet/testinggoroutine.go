package main

import (
	"sync"
	"testing"
)

func fail(t *testing.T) { t.FailNow() }

func TestGoroutines(t *testing.T) {
	go func() {
		t.Fatal("a") // WARNING call to (*testing.T).Fatal from a non-test goroutine
		t.Error("a")
		t.Skipf("a") // WARNING call to (*testing.T).Skipf from a non-test goroutine
		func() { t.FailNow() }() // WARNING call to (*testing.T).FailNow from a non-test goroutine
		t.Run("a", func(t *testing.T) { t.Fatal() })
	}()
	go t.Fatal() // WARNING call to (*testing.T).Fatal from a non-test goroutine
	go fail(t) // WARNING call to (*testing.T).FailNow from a non-test goroutine (fail calls (*testing.T).FailNow)
	local := func() { t.SkipNow() }
	go local() // WARNING call to (*testing.T).SkipNow from a non-test goroutine (local calls (*testing.T).SkipNow)
	go func(t *testing.T) { t.Fatalf("a") }(t) // WARNING call to (*testing.T).Fatalf from a non-test goroutine
	go func() { fail(t) }()
	var wg sync.WaitGroup
	wg.Go(func() { t.Fatal() })
}

func BenchmarkGoroutines(b *testing.B) {
	go func() { b.Fatal() }() // WARNING call to (*testing.B).Fatal from a non-test goroutine
}

func helper(tb testing.TB) {
	go func() { tb.Fatal() }()
}

func FuzzGoroutines(f *testing.F) {
	f.Fuzz(func(t *testing.T, n int) {
		go func() { t.Fatal() }()
	})
}
