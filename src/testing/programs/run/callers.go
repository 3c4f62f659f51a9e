package main

import (
	"fmt"
	"path"
	"reflect"
	"runtime"
	"strings"
)

type T struct{}

func (*T) names(skip int) (names []string) {
	counters := make([]uintptr, 10)
	frames := runtime.CallersFrames(counters[:runtime.Callers(skip, counters)])
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		names = append(names, frame.Function)
	}
	return names
}

func caller() string {
	pc, file, line, ok := runtime.Caller(1)
	return fmt.Sprintln(runtime.FuncForPC(pc).Name(), path.Ext(file), line, ok)
}

func fail() {
	defer func() {
		recover()
		fmt.Println(new(T).names(2))
	}()
	panic(1)
}

func main() {
	fmt.Println(new(T).names(0))
	fmt.Print(caller())
	fail()
	done := make(chan []string)
	go func() { done <- new(T).names(1) }()
	fmt.Println(<-done)
	f := runtime.FuncForPC(reflect.ValueOf(caller).Pointer())
	_, line := f.FileLine(f.Entry())
	_, _, _, ok := runtime.Caller(9)
	fmt.Println(f.Name(), line, ok, runtime.FuncForPC(0) == nil)

	go func() { <-done }()
	runtime.Gosched()
	buffer := make([]byte, 4096)
	own := string(buffer[:runtime.Stack(buffer, false)])
	all := string(buffer[:runtime.Stack(buffer, true)])
	fmt.Println(strings.HasPrefix(own, "goroutine 1 [running]:\nmain.main()\n"), strings.Contains(own, "[chan receive]"), strings.Contains(all, "[chan receive]"))
}
