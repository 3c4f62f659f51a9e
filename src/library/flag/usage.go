package flag

import (
	"fmt"
	"reflect"
	"strings"
)

func (f *FlagSet) printUsage() {
	if f.name == "" {
		fmt.Fprintln(f.Output(), "Usage:")
	} else {
		fmt.Fprintf(f.Output(), "Usage of %s:\n", f.name)
	}
	f.PrintDefaults()
}

func UnquoteUsage(flag *Flag) (name string, usage string) {
	if parts := strings.SplitN(flag.Usage, "`", 3); len(parts) == 3 {
		return parts[1], strings.Join(parts, "")
	}
	if isSwitch(flag.Value) {
		return "", flag.Usage
	}
	return describe(flag.Value).placeholder(), flag.Usage
}

// A description is what the usage message needs to know of a kind of Value.
type description interface {
	// placeholder stands for the flag's argument.
	placeholder() string
	// mention gives a default as it is shown, or false for one that goes without saying.
	mention(initial string) (shown string, matters bool)
}

func describe(v Value) description {
	if own, ok := v.(description); ok {
		return own
	}
	return foreign{reflect.TypeOf(v)}
}

// Of a foreign Value only the type is known.
type foreign struct{ reflect.Type }

func (foreign) placeholder() string { return "value" }

func (t foreign) mention(initial string) (string, bool) {
	blank := reflect.New(pointee(t.Type))
	if t.Kind() != reflect.Pointer {
		blank = blank.Elem()
	}
	return initial, blank.Interface().(Value).String() != initial
}

func pointee(t reflect.Type) reflect.Type {
	if t.Kind() == reflect.Pointer {
		return t.Elem()
	}
	return t
}

// A listing is the text of PrintDefaults as it grows.
type listing struct{ entries, footnotes string }

const continuation = "\n    \t"

// add finishes the entry even if the program's own String method panics, and tells of that below.
func (l *listing) add(flag *Flag) {
	placeholder, usage := UnquoteUsage(flag)
	heading, gap := strings.TrimSuffix("  -"+flag.Name+" "+placeholder, " "), continuation
	if len(heading) == len("  -x") {
		gap = "\t"
	}
	l.entries += heading + gap + strings.ReplaceAll(usage, "\n", continuation)
	defer l.endEntry(flag)
	if shown, matters := describe(flag.Value).mention(flag.DefValue); matters {
		l.entries += " (default " + shown + ")"
	}
}

func (l *listing) endEntry(flag *Flag) {
	l.entries += "\n"
	if cause := recover(); cause != nil {
		l.footnotes += fmt.Sprintf("panic calling String method on zero %v for flag %s: %v\n", pointee(reflect.TypeOf(flag.Value)), flag.Name, cause)
	}
}

func (f *FlagSet) PrintDefaults() {
	var l listing
	if f.VisitAll(l.add); l.footnotes != "" {
		l.entries += "\n"
	}
	fmt.Fprint(f.Output(), l.entries+l.footnotes)
}
