package slog

import (
	"runtime"
	"slices"
	"time"
)

type Record struct {
	Time    time.Time
	Message string
	Level   Level
	PC      uintptr
	attrs   []Attr
}

func NewRecord(t time.Time, level Level, msg string, pc uintptr) Record {
	return Record{Time: t, Message: msg, Level: level, PC: pc}
}

func (r *Record) Add(args ...any) { r.AddAttrs(attrsOf(args)...) }

// AddAttrs makes a new slice, so copies of a Record share nothing that changes.
func (r *Record) AddAttrs(attrs ...Attr) {
	r.attrs = slices.DeleteFunc(slices.Concat(r.attrs, attrs), Attr.isEmptyGroup)
}

func (r Record) Attrs(f func(Attr) bool) { slices.Values(r.attrs)(f) }
func (r Record) Clone() Record           { return r }
func (r Record) NumAttrs() int           { return len(r.attrs) }

type Source struct {
	Function string `json:"function"`
	File     string `json:"file"`
	Line     int    `json:"line"`
}

// callerPC is that of the snippet's innermost call, since the library's own calls have none.
func callerPC() uintptr {
	var found [1]uintptr
	runtime.Callers(1, found[:])
	return found[0]
}

func (r Record) Source() *Source {
	if r.PC == 0 {
		return nil
	}
	frame, _ := runtime.CallersFrames([]uintptr{r.PC}).Next()
	return &Source{frame.Function, frame.File, frame.Line}
}
