package slog

import (
	"fmt"
	"internal/rt"
	"reflect"
	"slices"
	"time"
)

type Kind int

const (
	KindAny Kind = iota
	KindBool
	KindDuration
	KindFloat64
	KindInt64
	KindString
	KindTime
	KindUint64
	KindGroup
	KindLogValuer
)

func (k Kind) String() string {
	if k < KindAny || k > KindLogValuer {
		return "<unknown slog.Kind>"
	}
	return [...]string{"Any", "Bool", "Duration", "Float64", "Int64", "String", "Time", "Uint64", "Group", "LogValuer"}[k]
}

type LogValuer interface{ LogValue() Value }

type Value struct {
	_    [0]func()
	kind Kind
	held any
}

func valueOf(kind Kind, held any) Value { return Value{kind: kind, held: held} }

func BoolValue(v bool) Value              { return valueOf(KindBool, v) }
func DurationValue(v time.Duration) Value { return valueOf(KindDuration, v) }
func Float64Value(v float64) Value        { return valueOf(KindFloat64, v) }
func Int64Value(v int64) Value            { return valueOf(KindInt64, v) }
func IntValue(v int) Value                { return Int64Value(int64(v)) }
func StringValue(value string) Value      { return valueOf(KindString, value) }
func TimeValue(v time.Time) Value         { return valueOf(KindTime, v.Round(0)) }
func Uint64Value(v uint64) Value          { return valueOf(KindUint64, v) }

func GroupValue(as ...Attr) Value {
	return valueOf(KindGroup, slices.DeleteFunc(slices.Clone(as), Attr.isEmptyGroup))
}

func AnyValue(v any) Value {
	switch v := v.(type) {
	case bool:
		return BoolValue(v)
	case time.Duration:
		return DurationValue(v)
	case float32, float64:
		return Float64Value(reflect.ValueOf(v).Float())
	case int, int8, int16, int32, int64:
		return Int64Value(reflect.ValueOf(v).Int())
	case uint, uint8, uint16, uint32, uint64, uintptr:
		return Uint64Value(reflect.ValueOf(v).Uint())
	case string:
		return StringValue(v)
	case time.Time:
		return TimeValue(v)
	case []Attr:
		return GroupValue(v...)
	case Value:
		return v
	case LogValuer:
		return valueOf(KindLogValuer, v)
	}
	return valueOf(KindAny, v)
}

func (v Value) as(kind Kind) any {
	if v.kind != kind {
		panic("Value kind is " + v.kind.String() + ", not " + kind.String())
	}
	return v.held
}

func (v Value) Any() any                { return v.held }
func (v Value) Kind() Kind              { return v.kind }
func (v Value) String() string          { return fmt.Sprint(v.held) }
func (v Value) Bool() bool              { return v.as(KindBool).(bool) }
func (v Value) Duration() time.Duration { return v.as(KindDuration).(time.Duration) }
func (v Value) Float64() float64        { return v.as(KindFloat64).(float64) }
func (v Value) Group() []Attr           { return v.as(KindGroup).([]Attr) }
func (v Value) Int64() int64            { return v.as(KindInt64).(int64) }
func (v Value) LogValuer() LogValuer    { return v.held.(LogValuer) }
func (v Value) Time() time.Time         { return v.as(KindTime).(time.Time) }
func (v Value) Uint64() uint64          { return v.as(KindUint64).(uint64) }

func (v Value) Equal(w Value) bool {
	switch {
	case v.kind != w.kind:
		return false
	case v.kind == KindTime:
		return v.Time().Equal(w.Time())
	case v.kind == KindGroup:
		return slices.EqualFunc(v.Group(), w.Group(), Attr.Equal)
	}
	return v.held == w.held
}

func (v Value) Resolve() (rv Value) {
	defer func() {
		if recover() != nil {
			rv = AnyValue(fmt.Errorf("LogValue panicked\n%s", rt.Stack()))
		}
	}()
	rv = v
	for calls := 0; rv.kind == KindLogValuer; calls++ {
		if calls == 100 {
			return AnyValue(fmt.Errorf("LogValue called too many times on Value of type %T", v.held))
		}
		rv = rv.LogValuer().LogValue()
	}
	return rv
}

type Attr struct {
	Key   string
	Value Value
}

func Any(key string, value any) Attr            { return Attr{key, AnyValue(value)} }
func Bool(key string, v bool) Attr              { return Any(key, v) }
func Duration(key string, v time.Duration) Attr { return Any(key, v) }
func Float64(key string, v float64) Attr        { return Any(key, v) }
func Group(key string, args ...any) Attr        { return Any(key, attrsOf(args)) }
func GroupAttrs(key string, attrs ...Attr) Attr { return Any(key, attrs) }
func Int(key string, value int) Attr            { return Any(key, value) }
func Int64(key string, value int64) Attr        { return Any(key, value) }
func String(key, value string) Attr             { return Any(key, value) }
func Time(key string, v time.Time) Attr         { return Any(key, v) }
func Uint64(key string, v uint64) Attr          { return Any(key, v) }

func (a Attr) Equal(b Attr) bool { return a.Key == b.Key && a.Value.Equal(b.Value) }
func (a Attr) String() string    { return a.Key + "=" + a.Value.String() }

func (a Attr) isEmptyGroup() bool { return a.Value.kind == KindGroup && len(a.Value.Group()) == 0 }

// attrsOf reads arguments that are Attrs, or keys and values in turn.
func attrsOf(args []any) (attrs []Attr) {
	for ; len(args) > 0; args = args[1:] {
		if attr, ok := args[0].(Attr); ok {
			attrs = append(attrs, attr)
		} else if key, ok := args[0].(string); ok && len(args) > 1 {
			attrs, args = append(attrs, Any(key, args[1])), args[1:]
		} else {
			attrs = append(attrs, Any("!BADKEY", args[0]))
		}
	}
	return attrs
}
