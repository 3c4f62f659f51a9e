package slog

import (
	"internal/rt"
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

// Run has no program counters: a Record's PC is an index here, plus one.
var sources []Source

func callerPC() uintptr {
	file, line := rt.Caller(0)
	here := Source{File: file, Line: line}
	if !slices.Contains(sources, here) {
		sources = append(sources, here)
	}
	return uintptr(slices.Index(sources, here) + 1)
}

func (r Record) Source() *Source {
	if r.PC == 0 || r.PC > uintptr(len(sources)) {
		return nil
	}
	source := sources[r.PC-1]
	return &source
}
