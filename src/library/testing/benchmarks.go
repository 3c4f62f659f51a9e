package testing

import (
	"errors"
	"fmt"
	"internal/rt"
	"strconv"
	"strings"
	"time"
	"unicode"
)

func realTime() time.Duration

// A goal is how long a benchmark runs, or else how often.
type goal struct {
	duration   time.Duration
	iterations int
}

// A quarter of Go's second, so that a few dozen benchmarks fit into one run.
var benchTime = goal{duration: 250 * time.Millisecond}

const mostIterations = 1_000_000_000

func (g *goal) String() string {
	if g.iterations > 0 {
		return strconv.Itoa(g.iterations) + "x"
	}
	return g.duration.String()
}

func (g *goal) Set(s string) error {
	*g = goal{}
	if times, isCount := strings.CutSuffix(s, "x"); isCount {
		g.iterations, _ = strconv.Atoi(times)
	} else {
		g.duration, _ = time.ParseDuration(s)
	}
	if g.iterations <= 0 && g.duration <= 0 {
		return errors.New("want a duration such as 1s, or a count such as 100x")
	}
	return nil
}

// next is how many iterations should reach the goal, given how long so many took. It is 0 if they have.
func (g goal) next(done int, took time.Duration) int {
	switch {
	case g.iterations > done:
		return g.iterations
	case g.iterations > 0 || took >= g.duration || done >= mostIterations:
		return 0
	}
	// The engine speeds up as it goes, and a browser's clock is coarse: aim high, but in bounded steps.
	factor := min(1.25*float64(g.duration)/float64(max(took, 1)), 20)
	return min(int(factor*float64(done))+1, mostIterations)
}

type B struct {
	common
	N int

	isTiming bool
	// What the two clocks showed when timing began, and what was measured before.
	realStart, virtualStart, measured time.Duration
	bytes                             int64
	metrics                           map[string]float64
	goroutines                        int
	hasChildren                       bool
	// Under the function Benchmark, which prints nothing: one iteration of each that Run has measured.
	total *BenchmarkResult
	// The iterations that Loop has begun, and at how many it next looks at the clock.
	looped, loopLimit int
}

// Elapsed is real time. A sleep takes none of that, so the virtual clock counts where it shows more.
func (b *B) Elapsed() time.Duration {
	if !b.isTiming {
		return b.measured
	}
	return b.measured + max(realTime()-b.realStart, time.Duration(rt.Now())-b.virtualStart)
}

func (b *B) StopTimer() { b.measured, b.isTiming = b.Elapsed(), false }

func (b *B) StartTimer() {
	if !b.isTiming {
		b.isTiming, b.virtualStart, b.realStart = true, time.Duration(rt.Now()), realTime()
	}
}

func (b *B) ResetTimer() {
	b.measured, b.metrics, b.virtualStart, b.realStart = 0, nil, time.Duration(rt.Now()), realTime()
}

func (b *B) SetBytes(n int64)     { b.bytes = n }
func (b *B) SetParallelism(p int) { b.goroutines = p }

// ReportAllocs adds no columns, since allocations cannot be counted.
func (b *B) ReportAllocs() {}

func (b *B) ReportMetric(n float64, unit string) {
	switch {
	case unit == "":
		panic("metric unit must not be empty")
	case strings.ContainsFunc(unit, unicode.IsSpace):
		panic("metric unit must not contain whitespace")
	case b.metrics == nil:
		b.metrics = map[string]float64{}
	}
	b.metrics[unit] = n
}

func (b *B) Loop() bool {
	b.looped++
	return b.looped <= b.loopLimit || b.extendLoop()
}

func (b *B) extendLoop() bool {
	if b.loopLimit == 0 {
		b.ResetTimer()
		b.loopLimit = 1
	} else if next := benchTime.next(b.loopLimit, b.Elapsed()); next > 0 {
		b.loopLimit = next
	} else {
		b.StopTimer()
		b.N = b.loopLimit
		return false
	}
	return true
}

type PB struct{ left *int }

func (pb *PB) Next() bool {
	*pb.left--
	return *pb.left >= 0
}

func (b *B) RunParallel(body func(*PB)) {
	left, finished := b.N, make(chan bool)
	for range max(b.goroutines, 1) {
		go func() {
			defer func() { finished <- true }()
			body(&PB{&left})
		}()
	}
	for range max(b.goroutines, 1) {
		<-finished
	}
}

// round calls f once, in a goroutine that FailNow and SkipNow can end.
func (b *B) round(f func(*B), iterations int) {
	b.N, b.looped, b.loopLimit, b.belongings = iterations, 0, 0, belongings{}
	finished := make(chan struct{})
	go func() {
		defer close(finished)
		defer b.cleanUp()
		b.StartTimer()
		b.ResetTimer()
		f(b)
		b.StopTimer()
	}()
	<-finished
}

func (b *B) hasResult() bool { return !b.failed && !b.skipped && !b.hasChildren }

func (b *B) measure(f func(*B)) BenchmarkResult {
	for n := 1; n > 0; n = benchTime.next(b.N, b.measured) {
		if b.round(f, n); !b.hasResult() {
			return BenchmarkResult{}
		}
		if b.loopLimit > 0 {
			break
		}
	}
	return BenchmarkResult{N: b.N, T: b.measured, Bytes: b.bytes, Extra: b.metrics}
}

func Benchmark(f func(b *B)) BenchmarkResult {
	b := &B{common: common{name: "Benchmark"}, total: &BenchmarkResult{N: 1}}
	if result := b.measure(f); !b.hasChildren {
		return result
	}
	return *b.total
}

func runBenchmarks(benchmarks []InternalBenchmark) bool {
	root := new(B)
	for _, benchmark := range benchmarks {
		root.Run(benchmark.Name, benchmark.F)
	}
	return !root.failed
}

// The widest name so far, so that the results line up.
var nameWidth int

func (b *B) Run(name string, f func(b *B)) bool {
	sub := &B{total: b.total}
	b.hasChildren = true
	if b.adopt(&sub.common, name, f); b.total != nil {
		b.total.T += time.Duration(sub.measure(f).NsPerOp())
		return !sub.failed
	}
	if !isSelected(*benchPattern, sub.name) {
		return true
	}
	if subject, nameWidth = sub.name, max(nameWidth, len(sub.name)); *verbose {
		show(row{before: sub.name})
	}
	for range *count {
		if result := sub.measure(f); sub.hasResult() {
			show(row{before: fmt.Sprintf("%-*s\t%v", nameWidth, sub.name, result)})
		} else {
			break
		}
	}
	if sub.endOutput(); sub.failed || sub.skipped {
		show(sub.verdict("")...)
	} else if sub.kept != nil {
		show(append([]row{{before: "--- BENCH: " + sub.name}}, sub.kept...)...)
	}
	return !sub.failed
}
