package log

import (
	"io"
	"os"
)

var standard = New(os.Stderr, "", LstdFlags)

func Default() *Logger { return standard }

func Flags() int              { return standard.Flags() }
func Prefix() string          { return standard.Prefix() }
func Writer() io.Writer       { return standard.Writer() }
func SetFlags(flag int)       { standard.SetFlags(flag) }
func SetPrefix(prefix string) { standard.SetPrefix(prefix) }
func SetOutput(w io.Writer)   { standard.SetOutput(w) }

func Output(calldepth int, s string) error { return standard.Output(calldepth, s) }

func Print(v ...any)                 { standard.Print(v...) }
func Println(v ...any)               { standard.Println(v...) }
func Printf(format string, v ...any) { standard.Printf(format, v...) }
func Fatal(v ...any)                 { standard.Fatal(v...) }
func Fatalln(v ...any)               { standard.Fatalln(v...) }
func Fatalf(format string, v ...any) { standard.Fatalf(format, v...) }
func Panic(v ...any)                 { standard.Panic(v...) }
func Panicln(v ...any)               { standard.Panicln(v...) }
func Panicf(format string, v ...any) { standard.Panicf(format, v...) }
