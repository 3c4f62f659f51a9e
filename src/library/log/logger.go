// Package log writes lines with a header of time and place.
package log

import (
	"fmt"
	"internal/rt"
	"internal/text"
	"io"
	"os"
	"time"
)

const (
	Ldate = 1 << iota
	Ltime
	Lmicroseconds
	Llongfile
	Lshortfile
	LUTC
	Lmsgprefix
	LstdFlags = Ldate | Ltime
)

type Logger struct {
	out    io.Writer
	prefix string
	flags  int
}

func New(out io.Writer, prefix string, flag int) *Logger { return &Logger{out, prefix, flag} }

func (l *Logger) Flags() int              { return l.flags }
func (l *Logger) Prefix() string          { return l.prefix }
func (l *Logger) Writer() io.Writer       { return l.out }
func (l *Logger) SetFlags(flag int)       { l.flags = flag }
func (l *Logger) SetPrefix(prefix string) { l.prefix = prefix }
func (l *Logger) SetOutput(w io.Writer)   { l.out = w }

func (l *Logger) header(calldepth int) (header string) {
	now := time.Now()
	if l.flags&LUTC != 0 {
		now = now.UTC()
	}
	if l.flags&Ldate != 0 {
		header = now.Format("2006/01/02 ")
	}
	if l.flags&Lmicroseconds != 0 {
		header += now.Format("15:04:05.000000 ")
	} else if l.flags&Ltime != 0 {
		header += now.Format("15:04:05 ")
	}
	if l.flags&(Llongfile|Lshortfile) == 0 {
		return header
	}
	file, line := rt.Caller(max(calldepth-1, 0))
	if line == 0 {
		file = "???"
	} else if l.flags&Lshortfile != 0 {
		file = file[text.LastIndex(file, "/")+1:]
	}
	return header + file + ":" + text.Itoa(line) + ": "
}

func (l *Logger) Output(calldepth int, s string) error {
	line := l.prefix + l.header(calldepth) + s
	if l.flags&Lmsgprefix != 0 {
		line = l.header(calldepth) + l.prefix + s
	}
	if !text.HasSuffix(line, "\n") {
		line += "\n"
	}
	_, err := l.out.Write([]byte(line))
	return err
}

func (l *Logger) fatal(message string) {
	l.Output(1, message)
	os.Exit(1)
}

func (l *Logger) panic(message string) {
	l.Output(1, message)
	panic(message)
}

func (l *Logger) Print(v ...any)                 { l.Output(1, fmt.Sprint(v...)) }
func (l *Logger) Println(v ...any)               { l.Output(1, fmt.Sprintln(v...)) }
func (l *Logger) Printf(format string, v ...any) { l.Output(1, fmt.Sprintf(format, v...)) }
func (l *Logger) Fatal(v ...any)                 { l.fatal(fmt.Sprint(v...)) }
func (l *Logger) Fatalln(v ...any)               { l.fatal(fmt.Sprintln(v...)) }
func (l *Logger) Fatalf(format string, v ...any) { l.fatal(fmt.Sprintf(format, v...)) }
func (l *Logger) Panic(v ...any)                 { l.panic(fmt.Sprint(v...)) }
func (l *Logger) Panicln(v ...any)               { l.panic(fmt.Sprintln(v...)) }
func (l *Logger) Panicf(format string, v ...any) { l.panic(fmt.Sprintf(format, v...)) }
