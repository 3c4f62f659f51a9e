package runtime

import "internal/rt"

// Only the snippet's calls have program counters. Those of the library do not count.
func callers() []uintptr

// The entry is 0 if pc is no program counter.
func placeAt(pc uintptr) (function, file string, line int, entry uintptr)

func otherStacks() string

func Callers(skip int, pc []uintptr) int {
	all := callers()
	return copy(pc, all[min(max(skip, 0), len(all)):])
}

func Caller(skip int) (pc uintptr, file string, line int, ok bool) {
	var found [1]uintptr
	ok = Callers(skip+1, found[:]) == 1
	_, file, line, _ = placeAt(found[0])
	return found[0], file, line, ok
}

func Stack(buf []byte, all bool) int {
	if all {
		return copy(buf, rt.Stack()+otherStacks())
	}
	return copy(buf, rt.Stack())
}

type Func struct {
	name  string
	entry uintptr
}

func FuncForPC(pc uintptr) *Func {
	if name, _, _, entry := placeAt(pc); entry != 0 {
		return &Func{name, entry}
	}
	return nil
}

func (f *Func) Name() string {
	if f == nil {
		return ""
	}
	return f.name
}

func (f *Func) Entry() uintptr { return f.entry }

func (f *Func) FileLine(pc uintptr) (file string, line int) {
	_, file, line, _ = placeAt(pc)
	return file, line
}

type Frame struct {
	PC       uintptr
	Func     *Func
	Function string
	File     string
	Line     int
	Entry    uintptr
}

type Frames struct{ left []uintptr }

func CallersFrames(callers []uintptr) *Frames { return &Frames{callers} }

func (ci *Frames) Next() (frame Frame, more bool) {
	for len(ci.left) > 0 && frame.Func == nil {
		pc := ci.left[0]
		ci.left = ci.left[1:]
		if function, file, line, entry := placeAt(pc); entry != 0 {
			frame = Frame{pc - 1, &Func{function, entry}, function, file, line, entry}
		}
	}
	return frame, len(ci.left) > 0
}
