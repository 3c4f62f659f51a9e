package testing

import (
	"flag"
	"fmt"
	"internal/tested"
	"os"
	"strings"
)

type InternalTest struct {
	Name string
	F    func(*T)
}

type InternalBenchmark struct {
	Name string
	F    func(b *B)
}

type InternalFuzzTarget struct {
	Name string
	Fn   func(f *F)
}

type InternalExample struct {
	Name      string
	F         func()
	Output    string
	Unordered bool
}

type M struct {
	tests       []InternalTest
	benchmarks  []InternalBenchmark
	fuzzTargets []InternalFuzzTarget
	examples    []InternalExample
	// The generated main exits with this when TestMain returns.
	status int
}

var (
	verbose, short, failFast                           = new(bool), new(bool), new(bool)
	runPattern, skipPattern, benchPattern, listPattern = new(string), new(string), new(string), new(string)
	count                                              = new(uint(1))
)

const flagPrefix = "test."

func Init() {
	if flag.Lookup("test.v") != nil {
		return
	}
	flag.BoolVar(verbose, "test.v", Testing(), "show every test, and logs as they are written")
	flag.BoolVar(short, "test.short", false, "make testing.Short report true")
	flag.BoolVar(failFast, "test.failfast", false, "start no test after one has failed")
	flag.StringVar(runPattern, "test.run", "", "run only the tests and examples that match `regexp`")
	flag.StringVar(skipPattern, "test.skip", "", "leave out what matches `regexp`")
	flag.StringVar(benchPattern, "test.bench", "", "run the benchmarks that match `regexp`")
	flag.StringVar(listPattern, "test.list", "", "list what matches `regexp`, and run nothing")
	flag.UintVar(count, "test.count", 1, "run each test and benchmark `n` times")
	flag.Var(&benchTime, "test.benchtime", "run each benchmark for the duration `d`, or N times if it is Nx")
}

func Short() bool       { return *short }
func Verbose() bool     { return *verbose }
func CoverMode() string { return "" }
func Coverage() float64 { return 0 }

// Testing is true from the start of a program that runs tests, before any variable is initialized.
func Testing() bool

type testDeps interface{}

func MainStart(deps testDeps, tests []InternalTest, benchmarks []InternalBenchmark, fuzzTargets []InternalFuzzTarget, examples []InternalExample) *M {
	Init()
	tested.InBubble = inBubble
	// The go command takes "-run" for "-test.run".
	for i, arg := range os.Args {
		written := strings.TrimLeft(arg, "-")
		if name, _, _ := strings.Cut(written, "="); written != arg && flag.Lookup(name) == nil && flag.Lookup(flagPrefix+name) != nil {
			os.Args[i] = "-" + flagPrefix + written
		}
	}
	return &M{tests, benchmarks, fuzzTargets, examples, 0}
}

// Main is how snippets ran their tests before the Playground did. Selecting needs no matchString here.
func Main(matchString func(pat, str string) (bool, error), tests []InternalTest, benchmarks []InternalBenchmark, examples []InternalExample) {
	os.Exit(MainStart(nil, tests, benchmarks, nil, examples).Run())
}

func (m *M) Run() (code int) {
	if !flag.Parsed() {
		flag.Parse()
	}
	switch {
	case !patternsAreValid():
		m.status = 1
	case *listPattern != "":
		m.list()
	case m.passes():
		m.status = 0
		show(row{before: "PASS"})
	default:
		m.status = 1
		show(row{before: "FAIL"})
	}
	return m.status
}

func patternsAreValid() bool {
	for _, name := range []string{"test.run", "test.skip", "test.bench", "test.list"} {
		pattern := flag.Lookup(name).Value.String()
		if _, fault := search(pattern, ""); fault != "" {
			fmt.Fprintf(os.Stderr, "testing: invalid regexp for -%s (%q): %s\n", name, pattern, fault)
			return false
		}
	}
	return true
}

func (m *M) list() {
	consider := func(name string) {
		if matches(*listPattern, name, false) {
			show(row{before: name})
		}
	}
	for _, test := range m.tests {
		consider(test.Name)
	}
	for _, benchmark := range m.benchmarks {
		consider(benchmark.Name)
	}
	for _, target := range m.fuzzTargets {
		consider(target.Name)
	}
	for _, example := range m.examples {
		consider(example.Name)
	}
}

func (m *M) passes() bool {
	tested.Running = true
	defer func() { tested.Running = false }()
	root := new(T)
	for range *count {
		clear(uses)
		for _, test := range m.tests {
			root.Run(test.Name, test.F)
		}
		root.runPaused()
		for _, target := range m.fuzzTargets {
			root.runSeeds(target)
		}
	}
	for _, example := range m.examples {
		root.runExample(example)
	}
	// Benchmarks with nothing beside them are what the reader came to run.
	if len(m.tests)+len(m.fuzzTargets)+len(m.examples) == 0 && len(m.benchmarks) > 0 && *benchPattern == "" {
		*benchPattern = "."
	}
	if *benchPattern == "" && testsRun == 0 {
		fmt.Fprintln(os.Stderr, "testing: warning: no tests to run")
	}
	return !root.failed && (*benchPattern == "" || runBenchmarks(m.benchmarks))
}
