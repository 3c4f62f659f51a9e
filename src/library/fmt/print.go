// Package fmt formats and scans text.
package fmt

import (
	"errors"
	"internal/rt"
	"internal/text"
	"io"
	"reflect"
)

type Stringer interface{ String() string }

type GoStringer interface{ GoString() string }

type Formatter interface{ Format(f State, verb rune) }

type State interface {
	Write(b []byte) (n int, err error)
	Width() (wid int, ok bool)
	Precision() (prec int, ok bool)
	Flag(c int) bool
}

func Sprint(a ...any) string {
	p, afterString := newPrinter(), true
	for _, operand := range a {
		isString := reflect.ValueOf(operand).Kind() == reflect.String
		if !isString && !afterString {
			p.out += " "
		}
		p.operand(operand, 'v')
		afterString = isString
	}
	return p.out
}

func Sprintln(a ...any) string {
	p := newPrinter()
	for i, operand := range a {
		if i > 0 {
			p.out += " "
		}
		p.operand(operand, 'v')
	}
	return p.out + "\n"
}

func Sprintf(format string, a ...any) string {
	p := newPrinter()
	p.printf(format, a)
	return p.out
}

func toStdout(s string) (int, error) {
	if rt.Redirected != nil {
		return rt.Redirected.WriteStdout(s)
	}
	rt.Write(1, s)
	return len(s), nil
}

func Print(a ...any) (n int, err error)                 { return toStdout(Sprint(a...)) }
func Println(a ...any) (n int, err error)               { return toStdout(Sprintln(a...)) }
func Printf(format string, a ...any) (n int, err error) { return toStdout(Sprintf(format, a...)) }

// Making a byte slice costs more than filling one, so the last one is kept. A Writer may not keep it.
var spareBytes []byte

func toWriter(w io.Writer, s string) (n int, err error) {
	data := append(spareBytes[:0], s...)
	spareBytes = nil // Write may print too, or wait while another goroutine does.
	n, err = w.Write(data)
	spareBytes = data
	return n, err
}

func Fprint(w io.Writer, a ...any) (n int, err error)   { return toWriter(w, Sprint(a...)) }
func Fprintln(w io.Writer, a ...any) (n int, err error) { return toWriter(w, Sprintln(a...)) }

func Fprintf(w io.Writer, format string, a ...any) (n int, err error) {
	return toWriter(w, Sprintf(format, a...))
}

func Append(b []byte, a ...any) []byte                 { return append(b, Sprint(a...)...) }
func Appendln(b []byte, a ...any) []byte               { return append(b, Sprintln(a...)...) }
func Appendf(b []byte, format string, a ...any) []byte { return append(b, Sprintf(format, a...)...) }

func FormatString(state State, verb rune) string {
	directive := "%"
	for _, flag := range " +-#0" {
		if state.Flag(int(flag)) {
			directive += string(flag)
		}
	}
	if width, ok := state.Width(); ok {
		directive += text.Itoa(width)
	}
	if precision, ok := state.Precision(); ok {
		directive += "." + text.Itoa(precision)
	}
	return directive + string(verb)
}

type wrapError struct {
	msg string
	err error
}

func (e *wrapError) Error() string { return e.msg }
func (e *wrapError) Unwrap() error { return e.err }

type wrapErrors struct {
	msg  string
	errs []error
}

func (e *wrapErrors) Error() string   { return e.msg }
func (e *wrapErrors) Unwrap() []error { return e.errs }

func Errorf(format string, a ...any) (err error) {
	p := newPrinter()
	p.wrapCounts = make([]int32, len(a))
	p.printf(format, a)
	var causes []error
	directives := int32(0)
	for i, count := range p.wrapCounts {
		directives += count
		if cause, ok := a[i].(error); ok && count > 0 {
			causes = append(causes, cause)
		}
	}
	switch directives {
	case 0:
		return errors.New(p.out)
	case 1:
		return &wrapError{p.out, append(causes, nil)[0]}
	}
	return &wrapErrors{p.out, causes}
}
