package flag

import (
	"fmt"
	"reflect"
	"strconv"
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
	if v, ok := flag.Value.(interface{ placeholder() string }); ok {
		return v.placeholder(), flag.Usage
	}
	return "value", flag.Usage
}

// hasDefault tells whether the flag started as anything but the zero value of its type.
func hasDefault(flag *Flag) (has bool, complaint string) {
	t := reflect.TypeOf(flag.Value)
	zero := reflect.Zero(t)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
		zero = reflect.New(t)
	}
	defer func() {
		if cause := recover(); cause != nil {
			complaint = fmt.Sprintf("panic calling String method on zero %v for flag %s: %v\n", t, flag.Name, cause)
		}
	}()
	return flag.DefValue != zero.Interface().(Value).String(), ""
}

func (f *FlagSet) PrintDefaults() {
	const newLine = "\n    \t"
	complaints := ""
	f.VisitAll(func(flag *Flag) {
		placeholder, usage := UnquoteUsage(flag)
		heading, gap, initial := strings.TrimSuffix("  -"+flag.Name+" "+placeholder, " "), newLine, flag.DefValue
		if len(heading) == len("  -x") {
			gap = "\t"
		}
		if _, isString := flag.Value.(variable[string]); isString {
			initial = strconv.Quote(initial)
		}
		shown, complaint := hasDefault(flag)
		complaints += complaint
		if usage = strings.ReplaceAll(usage, "\n", newLine); shown {
			usage += " (default " + initial + ")"
		}
		fmt.Fprintln(f.Output(), heading+gap+usage)
	})
	if complaints != "" {
		fmt.Fprint(f.Output(), "\n"+complaints)
	}
}
