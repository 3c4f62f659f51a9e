package testing

import (
	"fmt"
	"os"
	"reflect"
	"strconv"
	"strings"
)

// An F runs its target on the seeds, and makes up no inputs.
type F struct {
	common
	seeds    []seed
	isFuzzed bool
}

type seed struct {
	name   string
	values []reflect.Value
}

func (root *T) runSeeds(target InternalFuzzTarget) {
	f := new(F)
	root.start(&f.common, target.Name, target.Fn, func() {
		if target.Fn(f); !f.isFuzzed && !f.failed {
			f.Error("returned without calling F.Fuzz, F.Fail, or F.Skip")
		}
	})
}

// A value of each type that can be fuzzed, by the name that a file of the corpus gives it.
var samples = map[string]any{
	"string": "", "[]byte": []byte{}, "bool": false, "byte": byte(0), "rune": rune(0), "float32": float32(0), "float64": 0.0,
	"int": 0, "int8": int8(0), "int16": int16(0), "int32": int32(0), "int64": int64(0),
	"uint": uint(0), "uint8": uint8(0), "uint16": uint16(0), "uint32": uint32(0), "uint64": uint64(0),
}

func canBeFuzzed(t reflect.Type) bool {
	for _, sample := range samples {
		if reflect.TypeOf(sample) == t {
			return true
		}
	}
	return false
}

func (f *F) Add(args ...any) {
	added := seed{name: "seed#" + strconv.Itoa(len(f.seeds))}
	for _, arg := range args {
		if !canBeFuzzed(reflect.TypeOf(arg)) {
			panic(fmt.Sprintf("testing: unsupported type to Add %T", arg))
		}
		added.values = append(added.values, reflect.ValueOf(arg))
	}
	f.seeds = append(f.seeds, added)
}

// inputTypes are those of the target's parameters after the *T.
func inputTypes(target reflect.Type) (types []reflect.Type) {
	switch {
	case target == nil || target.Kind() != reflect.Func:
		panic("testing: F.Fuzz must receive a function")
	case target.NumOut() > 0:
		panic("testing: fuzz target must not return a value")
	case target.NumIn() < 2 || target.In(0) != reflect.TypeFor[*T]():
		panic("testing: fuzz target must receive at least two arguments, where the first argument is a *T")
	}
	for i := range target.NumIn() - 1 {
		if types = append(types, target.In(i+1)); !canBeFuzzed(types[i]) {
			panic(fmt.Sprint("testing: unsupported type for fuzzing ", types[i]))
		}
	}
	return types
}

func (f *F) Fuzz(ff any) {
	if f.isFuzzed {
		panic("testing: F.Fuzz called more than once")
	}
	if f.isFuzzed = true; f.failed {
		return
	}
	wanted := inputTypes(reflect.TypeOf(ff))
	seeds := append(f.seeds, f.corpus()...)
	for _, s := range seeds {
		var given []reflect.Type
		for _, value := range s.values {
			given = append(given, value.Type())
		}
		if len(given) != len(wanted) {
			f.Fatalf("wrong number of values in corpus entry: %d, want %d", len(given), len(wanted))
		} else if fmt.Sprint(given) != fmt.Sprint(wanted) {
			f.Fatalf("mismatched types in corpus entry: %v, want %v", given, wanted)
		}
	}
	for _, s := range seeds {
		t := new(T)
		f.start(&t.common, s.name, ff, func() { reflect.ValueOf(ff).Call(append([]reflect.Value{reflect.ValueOf(t)}, s.values...)) })
	}
}

// corpus reads the files that the go command keeps for failing inputs.
func (f *F) corpus() (seeds []seed) {
	folder := "testdata/fuzz/" + f.name + "/"
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		content, _ := os.ReadFile(folder + entry.Name())
		lines, ok := strings.CutPrefix(string(content), "go test fuzz v1")
		read := seed{name: entry.Name()}
		for line := range strings.Lines(lines) {
			if line = strings.TrimSpace(line); line != "" {
				value, isValue := readValue(line)
				read.values, ok = append(read.values, value), ok && isValue
			}
		}
		if !ok {
			f.Fatalf("%q: malformed file of a fuzz corpus", folder+entry.Name())
		}
		seeds = append(seeds, read)
	}
	return seeds
}

// readValue reads a conversion of a literal, such as int8(-3) or []byte("a").
func readValue(line string) (_ reflect.Value, ok bool) {
	name, literal, _ := strings.Cut(strings.TrimSuffix(line, ")"), "(")
	if samples[name] == nil {
		return reflect.Value{}, false
	}
	value := reflect.New(reflect.TypeOf(samples[name]))
	if name == "string" || name == "[]byte" {
		text, err := strconv.Unquote(literal)
		return reflect.ValueOf(text).Convert(value.Type().Elem()), err == nil
	}
	if quoted, isCharacter := strings.CutPrefix(literal, "'"); isCharacter {
		r, _, _, _ := strconv.UnquoteChar(quoted, '\'')
		literal = strconv.Itoa(int(r))
	}
	_, err := fmt.Sscan(literal, value.Interface())
	return value.Elem(), err == nil
}
