// The package flag.
package main

import (
	"flag"
	"fmt"
	"strings"
	"time"
)

type list []string

func (l *list) String() string { return strings.Join(*l, "+") }

func (l *list) Set(s string) error {
	*l = append(*l, s)
	return nil
}

// The zero value of this one cannot be printed.
type reference struct{ *list }

type byValue struct{}

func (byValue) UnmarshalText([]byte) error   { return nil }
func (byValue) MarshalText() ([]byte, error) { return nil, nil }

func main() {
	epoch, when := time.Unix(0, 0).UTC(), new(time.Time)
	flag.TextVar(when, "pointer", &epoch, "")
	show("TextVar", when)
	panics("by value", func() { flag.TextVar(byValue{}, "a", byValue{}, "") })
	panics("mismatch", func() { flag.TextVar(when, "b", &byValue{}, "") })
	for range 600 {
		var out strings.Builder
		set := flag.NewFlagSet(pick("", "tool"), flag.ContinueOnError)
		set.SetOutput(&out)
		values := all(set.Bool("v", below(2) == 0, "verbose"), set.Int("n", below(2), "a `count` of\nthings"), set.String("name", pick("", "x"), "who"),
			set.Duration("d", time.Duration(below(2)), "wait"), set.Float64("f", 0.5, ""), set.Uint64("u", 0, ""))
		set.Var(new(list), "l", "more")
		set.Var(reference{&list{"x"}}, "r", "shared")
		set.BoolFunc("fn", "call", func(s string) error { return set.Set("name", s) })
		set.TextVar(new(time.Time), "t", time.Unix(0, 0).UTC(), "when")
		var args []string
		for range below(5) {
			args = append(args, pick("-v", "--n", "-name", "-d", "-f", "-u", "-l", "-fn", "-t", "-t=2001-02-03T04:05:06Z", pick("-h", "--", "-", "---x", "-z", "7"))+pick("", "", "=1", "=0x1f", "=2s", "=1e999"))
		}
		err := set.Parse(args)
		line := ""
		set.VisitAll(func(f *flag.Flag) { line += fmt.Sprint(f.Name, "=", f.Value, " ") })
		show("Parse", args, err, line, set.Args(), set.NFlag(), *values[1].(*int), out.String())
	}
}
