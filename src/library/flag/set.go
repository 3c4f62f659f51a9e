// Package flag reads the options of a command line.
package flag

import (
	"errors"
	"fmt"
	"internal/rt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
)

var ErrHelp = errors.New("flag: help requested")

type ErrorHandling int

const (
	ContinueOnError ErrorHandling = iota
	ExitOnError
	PanicOnError
)

type Flag struct {
	Name     string
	Usage    string
	Value    Value
	DefValue string
}

type FlagSet struct {
	Usage func()

	name           string
	handling       ErrorHandling
	output         io.Writer
	defined, given map[string]*Flag
	// Where Set was called for a name that was not defined.
	premature map[string]string
	rest      []string
	parsed    bool
}

func NewFlagSet(name string, errorHandling ErrorHandling) *FlagSet {
	f := &FlagSet{name: name, handling: errorHandling}
	f.Usage = f.printUsage
	return f
}

func (f *FlagSet) Init(name string, errorHandling ErrorHandling) {
	f.name, f.handling = name, errorHandling
}

func (f *FlagSet) Name() string                 { return f.name }
func (f *FlagSet) ErrorHandling() ErrorHandling { return f.handling }
func (f *FlagSet) SetOutput(output io.Writer)   { f.output = output }
func (f *FlagSet) Lookup(name string) *Flag     { return f.defined[name] }
func (f *FlagSet) Parsed() bool                 { return f.parsed }
func (f *FlagSet) Args() []string               { return f.rest }
func (f *FlagSet) NArg() int                    { return len(f.rest) }
func (f *FlagSet) NFlag() int                   { return len(f.given) }
func (f *FlagSet) Visit(fn func(*Flag))         { inOrder(f.given, fn) }
func (f *FlagSet) VisitAll(fn func(*Flag))      { inOrder(f.defined, fn) }

func inOrder(flags map[string]*Flag, visit func(*Flag)) {
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		visit(flags[name])
	}
}

func (f *FlagSet) Output() io.Writer {
	if f.output == nil {
		return os.Stderr
	}
	return f.output
}

func (f *FlagSet) Arg(i int) string {
	if i < 0 || i >= len(f.rest) {
		return ""
	}
	return f.rest[i]
}

func (f *FlagSet) Var(value Value, name string, usage string) {
	fault := ""
	switch {
	case strings.HasPrefix(name, "-"):
		fault = fmt.Sprintf("flag %q begins with -", name)
	case strings.Contains(name, "="):
		fault = fmt.Sprintf("flag %q contains =", name)
	case f.defined[name] != nil:
		fault = strings.TrimPrefix(f.name+" flag redefined: "+name, " ")
	case f.premature[name] != "":
		panic("flag " + name + " set at " + f.premature[name] + " before being defined")
	case f.defined == nil:
		f.defined, f.given = map[string]*Flag{}, map[string]*Flag{}
	}
	if fault != "" {
		fmt.Fprintln(f.Output(), fault)
		panic(fault)
	}
	f.defined[name] = &Flag{name, usage, value, value.String()}
}

func (f *FlagSet) Set(name, value string) error {
	flag := f.defined[name]
	if flag == nil {
		if f.premature == nil {
			f.premature = map[string]string{}
		}
		file, line := rt.Caller(0)
		f.premature[name] = fmt.Sprint(file, ":", line)
		return errors.New("no such flag -" + name)
	}
	err := flag.Value.Set(value)
	if err == nil {
		f.given[name] = flag
	}
	return err
}

func (f *FlagSet) Parse(arguments []string) (err error) {
	f.parsed, f.rest = true, arguments
	for err == nil && len(f.Arg(0)) > 1 && f.Arg(0)[0] == '-' {
		if f.Arg(0) == "--" {
			f.rest = f.rest[1:]
			break
		}
		err = f.takeFlag()
	}
	if err != nil {
		f.refuse(err)
	}
	return err
}

func (f *FlagSet) takeFlag() error {
	written := strings.TrimPrefix(f.rest[0][1:], "-")
	name, value, hasValue := strings.Cut(written, "=")
	if name == "" || name[0] == '-' {
		return errors.New("bad flag syntax: " + f.rest[0])
	}
	f.rest = f.rest[1:]
	flag, complaint := f.defined[name], "invalid value %q for flag -%s: %v"
	switch {
	case flag == nil && (name == "h" || name == "help"):
		return ErrHelp
	case flag == nil:
		return errors.New("flag provided but not defined: -" + name)
	case isSwitch(flag.Value):
		if complaint = "invalid boolean value %q for -%s: %v"; !hasValue {
			value = "true"
		}
	case hasValue:
	case len(f.rest) == 0:
		return errors.New("flag needs an argument: -" + name)
	default:
		value, f.rest = f.rest[0], f.rest[1:]
	}
	if err := f.Set(name, value); err != nil {
		return fmt.Errorf(complaint, value, name, err)
	}
	return nil
}

func (f *FlagSet) refuse(err error) {
	status := 0
	if err != ErrHelp {
		fmt.Fprintln(f.Output(), err)
		status = 2
	}
	if f.Usage == nil {
		f.printUsage()
	} else {
		f.Usage()
	}
	switch f.handling {
	case ExitOnError:
		os.Exit(status)
	case PanicOnError:
		panic(err)
	}
}
