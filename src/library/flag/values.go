package flag

import (
	"cmp"
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"time"
)

type Value interface {
	String() string
	Set(string) error
}

type Getter interface {
	Value
	Get() any
}

func isSwitch(v Value) bool {
	maybe, ok := v.(interface{ IsBoolFlag() bool })
	return ok && maybe.IsBoolFlag()
}

type variable[T any] struct {
	target *T
	parse  func(string) (T, error)
}

func define[T any](f *FlagSet, p *T, name string, value T, usage string, parse func(string) (T, error)) {
	*p = value
	f.Var(variable[T]{p, parse}, name, usage)
}

func (v variable[T]) Get() any { return *cmp.Or(v.target, new(T)) }

func (v variable[T]) String() string   { return fmt.Sprint(v.Get()) }
func (v variable[T]) IsBoolFlag() bool { return v.placeholder() == "bool" }

func (v variable[T]) placeholder() string {
	return strings.TrimSuffix(strings.ToLower(strings.TrimPrefix(fmt.Sprintf("%T", v.Get()), "time.")), "64")
}

func (v variable[T]) mention(initial string) (string, bool) {
	if v.placeholder() == "string" {
		return strconv.Quote(initial), initial != ""
	}
	return initial, initial != fmt.Sprint(*new(T))
}

func (v variable[T]) Set(s string) (err error) {
	if *v.target, err = v.parse(s); errors.Is(err, strconv.ErrRange) {
		return errors.New("value out of range")
	} else if err != nil {
		return errors.New("parse error")
	}
	return nil
}

func parseString(s string) (string, error) { return s, nil }
func parseFloat(s string) (float64, error) { return strconv.ParseFloat(s, 64) }

func parseSigned[T int | int64](s string) (T, error) {
	n, err := strconv.ParseInt(s, 0, 64)
	return T(n), err
}

func parseUnsigned[T uint | uint64](s string) (T, error) {
	n, err := strconv.ParseUint(s, 0, 64)
	return T(n), err
}

type callback struct {
	call     func(string) error
	isSwitch bool
}

func (c callback) String() string     { return "" }
func (c callback) Set(s string) error { return c.call(s) }
func (c callback) IsBoolFlag() bool   { return c.isSwitch }

func (f *FlagSet) Func(name, usage string, fn func(string) error) {
	f.Var(callback{fn, false}, name, usage)
}

func (f *FlagSet) BoolFunc(name, usage string, fn func(string) error) {
	f.Var(callback{fn, true}, name, usage)
}

type textValue struct{ target encoding.TextUnmarshaler }

func (v textValue) Get() any           { return v.target }
func (v textValue) Set(s string) error { return v.target.UnmarshalText([]byte(s)) }

func (v textValue) String() string {
	if marshaler, ok := v.target.(encoding.TextMarshaler); ok {
		if text, err := marshaler.MarshalText(); err == nil {
			return string(text)
		}
	}
	return ""
}

// TextVar takes, for a p of type *T, a default of type T or *T.
func (f *FlagSet) TextVar(p encoding.TextUnmarshaler, name string, value encoding.TextMarshaler, usage string) {
	switch wanted, given := reflect.TypeOf(p), pointee(reflect.TypeOf(value)); wanted {
	case reflect.PointerTo(given):
		reflect.ValueOf(p).Elem().Set(reflect.Indirect(reflect.ValueOf(value)))
		f.Var(textValue{p}, name, usage)
	case pointee(wanted):
		panic("variable value type must be a pointer")
	default:
		panic(fmt.Sprint("default type does not match variable type: ", given, " != ", pointee(wanted)))
	}
}

func (f *FlagSet) BoolVar(p *bool, name string, value bool, usage string) {
	define(f, p, name, value, usage, strconv.ParseBool)
}

func (f *FlagSet) Bool(name string, value bool, usage string) *bool {
	f.BoolVar(&value, name, value, usage)
	return &value
}

func (f *FlagSet) DurationVar(p *time.Duration, name string, value time.Duration, usage string) {
	define(f, p, name, value, usage, time.ParseDuration)
}

func (f *FlagSet) Duration(name string, value time.Duration, usage string) *time.Duration {
	f.DurationVar(&value, name, value, usage)
	return &value
}

func (f *FlagSet) Float64Var(p *float64, name string, value float64, usage string) {
	define(f, p, name, value, usage, parseFloat)
}

func (f *FlagSet) Float64(name string, value float64, usage string) *float64 {
	f.Float64Var(&value, name, value, usage)
	return &value
}

func (f *FlagSet) IntVar(p *int, name string, value int, usage string) {
	define(f, p, name, value, usage, parseSigned)
}

func (f *FlagSet) Int(name string, value int, usage string) *int {
	f.IntVar(&value, name, value, usage)
	return &value
}

func (f *FlagSet) Int64Var(p *int64, name string, value int64, usage string) {
	define(f, p, name, value, usage, parseSigned)
}

func (f *FlagSet) Int64(name string, value int64, usage string) *int64 {
	f.Int64Var(&value, name, value, usage)
	return &value
}

func (f *FlagSet) StringVar(p *string, name string, value string, usage string) {
	define(f, p, name, value, usage, parseString)
}

func (f *FlagSet) String(name string, value string, usage string) *string {
	f.StringVar(&value, name, value, usage)
	return &value
}

func (f *FlagSet) UintVar(p *uint, name string, value uint, usage string) {
	define(f, p, name, value, usage, parseUnsigned)
}

func (f *FlagSet) Uint(name string, value uint, usage string) *uint {
	f.UintVar(&value, name, value, usage)
	return &value
}

func (f *FlagSet) Uint64Var(p *uint64, name string, value uint64, usage string) {
	define(f, p, name, value, usage, parseUnsigned)
}

func (f *FlagSet) Uint64(name string, value uint64, usage string) *uint64 {
	f.Uint64Var(&value, name, value, usage)
	return &value
}
