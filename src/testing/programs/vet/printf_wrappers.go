package main

import (
	"fmt"
	"log"
	"net/textproto"
	"os"
)

func logf(format string, args ...any)           { fmt.Printf(format, args...) }
func outer(n int, format string, args ...any)   { logf(format, args...) }
func prefixed(format string, args ...any)       { fmt.Printf("x: "+format, args...) }
func changed(format string, args ...any)        { format += "\n"; fmt.Printf(format, args...) }
func changedLater(format string, args ...any)   { fmt.Printf(format, args...); format = "" }
func appended(format string, args ...any)       { args = append(args, 1); fmt.Printf(format, args...) }
func element(format string, args ...any)        { args[0] = 1; fmt.Printf(format, args...) }
func addressed(format string, args ...any)      { _ = &format; fmt.Printf(format, args...) }
func failf(format string, args ...any) error    { return fmt.Errorf(format, args...) }
func both(format string, args ...any)           { _ = fmt.Errorf(format, args...); fmt.Printf(format, args...) }
func other(format string, args ...any)          { fmt.Printf(format, args...); _ = fmt.Errorf(format, args...) }
func say(args ...any)                           { fmt.Println(args...) }
func sayln(args ...any)                         { fmt.Print(args...) }
func tagged(tag string, args ...any)            { fmt.Println(args...) }
func forgot(format string, args ...any)         { fmt.Printf(format, args) } // WARNING missing ... in args forwarded to printf-like function
func forgotToo(args ...any)                     { fmt.Println(args) } // WARNING missing ... in args forwarded to print-like function
func labelled(args ...any)                      { fmt.Println("x", args) }
func fixed(args ...any)                         { fmt.Printf("%v", args) }
func fixedSpread(args ...any)                   { fmt.Printf("%v", args...) }
func inner(format string, args ...any)          { func() { log.Printf(format, args...) }() }
func typed(format string, args ...int)          { fmt.Printf(format, args) }
func generic[T any](t T, f string, args ...any) { fmt.Printf(f, args...) }
func apart(format string, n int, args ...any)   { fmt.Printf(format, args...) }
func loop(format string, args ...interface{})   { loop(format, args...) }
func Fancy(args ...any)                         { fmt.Fprint(os.Stderr, args...) }

type Logger struct{}

func (*Logger) Infof(format string, args ...any) { logf(format, args...) }
func (Logger) Info(args ...any)                  { say(args...) }

type Box[T any] struct{}

func (Box[T]) Logf(format string, args ...any) { logf(format, args...) }

type Unused interface {
	Infof(format string, args ...any)
}
type Unknown interface {
	Printf(format string, args ...any)
}

var global = func(format string, args ...any) { fmt.Printf(format, args...) }

type holder struct{ logf func(string, ...any) }

func main() {
	logf("%d", "a") // WARNING play.logf format %d has arg "a" of wrong type string
	outer(1, "%d") // WARNING play.outer format %d reads arg #1, but call has 0 args
	prefixed("%d", "a")
	changed("%d", "a")
	changedLater("%d", "a") // WARNING play.changedLater format %d has arg "a" of wrong type string
	appended("%d", "a")
	element("%d", "a") // WARNING play.element format %d has arg "a" of wrong type string
	addressed("%d", "a")
	_ = failf("%w %d", os.ErrClosed, "a") // WARNING play.failf format %d has arg "a" of wrong type string
	logf("%w", os.ErrClosed) // WARNING play.logf does not support error-wrapping directive %w
	both("%w", os.ErrClosed) // WARNING play.both does not support error-wrapping directive %w
	other("%w", os.ErrClosed)
	say("%d\n") // WARNING play.say call has possible Printf formatting directive %d
	sayln("a\n") // WARNING play.sayln arg list ends with redundant newline
	tagged("%d", "%s") // WARNING play.tagged call has possible Printf formatting directive %s
	forgot("%d", "a")
	inner("%d", "a") // WARNING play.inner format %d has arg "a" of wrong type string
	generic(1, "%d", "a") // WARNING play.generic format %d has arg "a" of wrong type string
	generic[int](1, "%d", "a") // WARNING play.generic format %d has arg "a" of wrong type string
	apart("%d", 1, "a")
	loop("%d", "a")
	fixedSpread("%d")
	Fancy(os.Stdout) // WARNING play.Fancy does not take io.Writer but has first arg os.Stdout
	say(os.Stdout) // WARNING play.say does not take io.Writer but has first arg os.Stdout
	logf(os.Args[0]) // WARNING non-constant format string in call to play.logf
	var l Logger
	l.Infof("%d", "a") // WARNING (*play.Logger).Infof format %d has arg "a" of wrong type string
	l.Info("%d", "a") // WARNING (play.Logger).Info call has possible Printf formatting directive %d
	(*Logger).Infof(&l, "%d", "a") // WARNING (*play.Logger).Infof format %d has arg "a" of wrong type string
	Box[int]{}.Logf("%d", "a") // WARNING (play.Box[int]).Logf format %d has arg "a" of wrong type string
	Unused(nil).Infof("%d", "a")
	Unknown(nil).Printf("%d", "a")
	global("%d", "a") // WARNING global format %d has arg "a" of wrong type string
	local := func(format string, args ...any) { logf(format, args...) }
	local("%d", "a") // WARNING local format %d has arg "a" of wrong type string
	var later func(string, ...any)
	later = func(format string, args ...any) { logf(format, args...) }
	later("%d", "a") // WARNING later format %d has arg "a" of wrong type string
	alias := fmt.Printf
	alias("%d", "a")
	var h holder
	h.logf = func(format string, args ...any) { logf(format, args...) }
	h.logf("%d", "a") // WARNING logf format %d has arg "a" of wrong type string
	new(textproto.Writer).PrintfLine("%d", "a") // WARNING (*net/textproto.Writer).PrintfLine format %d has arg "a" of wrong type string
	new(textproto.Conn).Cmd("%d", "a") // WARNING (*net/textproto.Conn).Cmd format %d has arg "a" of wrong type string
}

type Celsius float64

func (c Celsius) String() string {
	_ = fmt.Sprintf("%f %T %#v", c, c, c)
	_ = fmt.Sprintf("%x", c) // WARNING fmt.Sprintf format %x with arg c causes recursive (play.Celsius).String method call
	_ = fmt.Sprintf("%s", &c) // WARNING fmt.Sprintf format %s with arg &c causes recursive (play.Celsius).String method call
	_ = fmt.Sprintf("%v", (c))
	_ = fmt.Sprint(c) // WARNING fmt.Sprint arg c causes recursive call to (play.Celsius).String method
	d := c
	_ = fmt.Sprint(d, float64(c))
	_ = func() string { return fmt.Sprint(c) } // WARNING fmt.Sprint arg c causes recursive call to (play.Celsius).String method
	return fmt.Sprintf("%v degrees", c) // WARNING fmt.Sprintf format %v with arg c causes recursive (play.Celsius).String method call
}

func (c Celsius) Other() string { return fmt.Sprint(c) }

type Fault struct{}

func (f *Fault) Error() string {
	_ = fmt.Sprintf("%v %p", *f, f)
	_ = fmt.Errorf("%w", f)
	return fmt.Sprintf("%+v", f) // WARNING fmt.Sprintf format %+v with arg f causes recursive (*play.Fault).Error method call
}
func (f *Fault) String() string { return fmt.Sprint(f) } // WARNING fmt.Sprint arg f causes recursive call to (*play.Fault).String method

type Own struct{}

func (o Own) Format(fmt.State, rune) {}
func (o Own) String() string         { return fmt.Sprint(o) }

type Odd struct{}

func (o Odd) String(int) string { return fmt.Sprint(o) }

type Gen[T any] struct{}

func (g Gen[T]) String() string { return fmt.Sprint(g) } // WARNING fmt.Sprint arg g causes recursive call to (play.Gen[T]).String method
