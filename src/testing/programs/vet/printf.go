package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"math/big"
	"os"
	"reflect"
	"testing"
	"time"
	"unsafe"
)

type point struct{ X, Y int }
type mixed struct {
	N int
	S string
}
type named string
type stringer int

func (stringer) String() string { return "" }

type byPointer struct{ n int }

func (*byPointer) String() string { return "" }

type hidden struct{ s stringer }
type shown struct{ S stringer }
type hiddenError struct{ err error }
type hiddenAny struct{ v any }
type tree struct {
	next *tree
	n    int
}
type list []list
type action func()

func (action) String() string { return "" }

var (
	i   int
	s   string
	f   float64
	b   bool
	c   complex128
	r   rune
	err error
	a   any
	fn  func()
	ch  chan int
	m   map[string]int
	bs  []byte
	p   *int
	pt  *point
	up  unsafe.Pointer
	w   io.Writer
)

func counts() {
	fmt.Printf("%d %s", "a") // WARNING fmt.Printf format %d has arg "a" of wrong type string
	fmt.Printf("%d %s", 1) // WARNING fmt.Printf format %s reads arg #2, but call has 1 arg
	fmt.Printf("%d") // WARNING fmt.Printf format %d reads arg #1, but call has 0 args
	fmt.Printf("%d %d %d", 1, 2) // WARNING fmt.Printf format %d reads arg #3, but call has 2 args
	fmt.Printf("%d", 1, 2) // WARNING fmt.Printf call needs 1 arg but has 2 args
	fmt.Printf("%d %d", 1, 2, 3) // WARNING fmt.Printf call needs 2 args but has 3 args
	fmt.Printf("%%", 1) // WARNING fmt.Printf call needs 0 args but has 1 arg
	fmt.Printf("none", 1) // WARNING fmt.Printf call has arguments but no formatting directives
	fmt.Printf("")
	fmt.Printf("100%") // WARNING fmt.Printf format % is missing verb at end of string
	fmt.Printf("%-5") // WARNING fmt.Printf format %-5 is missing verb at end of string
	fmt.Printf("%!", 1) // WARNING fmt.Printf format %! has unknown verb !
	fmt.Printf("% é", 1) // WARNING fmt.Printf format % é has unknown verb é
	fmt.Printf("%z %y", 1, 2) // WARNING fmt.Printf format %z has unknown verb z
	fmt.Printf("%5.2z") // WARNING fmt.Printf format %5.2z has unknown verb z
	fmt.Printf("%d %d", []any{1}...)
	fmt.Printf("%d %z", []any{1}...)
	fmt.Printf("none", []any{1}...) // WARNING fmt.Printf call has arguments but no formatting directives
	fmt.Printf("%d %d", pair) // WARNING fmt.Printf format %d arg pair is a func value, not called
	fmt.Printf(two()) // WARNING non-constant format string in call to fmt.Printf
	fmt.Println(two())
	const layout = "%s" + "%d"
	fmt.Printf(layout, 1, 2) // WARNING fmt.Printf format %s has arg 1 of wrong type int
	fmt.Printf("é\t\x25d and %s", 1, 2) // WARNING fmt.Printf format %s has arg 2 of wrong type int
	fmt.Printf(`raw %s`, 1) // WARNING fmt.Printf format %s has arg 1 of wrong type int
}

func pair() (int, int)   { return 1, 2 }
func two() (string, int) { return "", 2 }

func indexes() {
	fmt.Printf("%[2]d %[1]s", s, i)
	fmt.Printf("%[2]d", 1, 2, 3)
	fmt.Printf("%[1]d %d", 1, 2)
	fmt.Printf("%[1]d %s", 1, 2) // WARNING fmt.Printf format %s has arg 2 of wrong type int
	fmt.Printf("%[3]d", 1, 2) // WARNING fmt.Printf format %[3]d reads arg #3, but call has 2 args
	fmt.Printf("%[0]d", 1) // WARNING fmt.Printf format has invalid argument index [0]
	fmt.Printf("%[x]d", 1) // WARNING fmt.Printf format has invalid argument index [x]
	fmt.Printf("%[-1]d", 1) // WARNING fmt.Printf format has invalid argument index [-1]
	fmt.Printf("%[]d", 1) // WARNING fmt.Printf format has invalid argument index []
	fmt.Printf("a %[1d b", 1) // WARNING fmt.Printf format %[1d b is missing closing ]
	fmt.Printf("%*d", 1, 2)
	fmt.Printf("%*d", s, 2) // WARNING fmt.Printf format %*d uses non-int s as argument of *
	fmt.Printf("%.*f", f, f) // WARNING fmt.Printf format %.*f uses non-int f as argument of *
	fmt.Printf("%*d", 1) // WARNING fmt.Printf format %*d reads arg #2, but call has 1 arg
	fmt.Printf("%*d") // WARNING fmt.Printf format %*d reads arg #1, but call has 0 args
	fmt.Printf("%*.*f", 1, 2, f)
	fmt.Printf("%[2]*[1]d", 1, 2)
	fmt.Printf("%[3]*.[2]*[1]f", f, 1, s) // WARNING fmt.Printf format %[3]*.[2]*[1]f uses non-int s as argument of *
	fmt.Printf("%[2]5d", 1, 2)
	fmt.Printf("%5[1]d", 1)
	fmt.Printf("%.[1]d", 1)
	fmt.Printf("%[1].2f", f)
	fmt.Printf("%*d", a, 1)
	fmt.Printf("%*d", uint8(1), 1)
	fmt.Printf("%*d", p, 1) // WARNING fmt.Printf format %*d uses non-int p as argument of *
	fmt.Printf("%*%", 1)
	fmt.Printf("%[5]%")
}

func types() {
	fmt.Printf("%s", 1) // WARNING fmt.Printf format %s has arg 1 of wrong type int
	fmt.Printf("%d", 1.5) // WARNING fmt.Printf format %d has arg 1.5 of wrong type float64
	fmt.Printf("%f", 1) // WARNING fmt.Printf format %f has arg 1 of wrong type int
	fmt.Printf("%s", 'x') // WARNING fmt.Printf format %s has arg 'x' of wrong type rune
	fmt.Printf("%d", i > 1) // WARNING fmt.Printf format %d has arg i > 1 of wrong type bool
	fmt.Printf("%d", nil) // WARNING fmt.Printf format %d has arg nil of wrong type untyped nil
	fmt.Printf("%s", nil) // WARNING fmt.Printf format %s has arg nil of wrong type untyped nil
	fmt.Printf("%p", nil) // WARNING fmt.Printf format %p has arg nil of wrong type untyped nil
	fmt.Printf("%v %T", nil, nil)
	fmt.Printf("%d", err)
	fmt.Printf("%d %s %t %p", a, w, w, w)
	fmt.Printf("%q", i) // WARNING fmt.Printf format %q has arg i of wrong type int
	fmt.Printf("%q", int64(i)) // WARNING fmt.Printf format %q has arg int64(i) of wrong type int64
	fmt.Printf("%q", 65) // WARNING fmt.Printf format %q has arg 65 of wrong type int
	fmt.Printf("%q %q", r, bs[0])
	fmt.Printf("%q", uint32(i)) // WARNING fmt.Printf format %q has arg uint32(i) of wrong type uint32
	fmt.Printf("%q", []int{}) // WARNING fmt.Printf format %q has arg []int{} of wrong type []int
	fmt.Printf("%q %q", []rune{}, bs)
	fmt.Printf("%c %U", i, int64(i))
	fmt.Printf("%d", named(s)) // WARNING fmt.Printf format %d has arg named(s) of wrong type play.named
	fmt.Printf("%s %d", stringer(1), stringer(1))
	fmt.Printf("%f", stringer(1)) // WARNING fmt.Printf format %f has arg stringer(1) of wrong type play.stringer
	fmt.Printf("%s", byPointer{}) // WARNING fmt.Printf format %s has arg byPointer{} of wrong type play.byPointer
	fmt.Printf("%s", &byPointer{})
	fmt.Printf("%s", []byPointer{}) // WARNING fmt.Printf format %s has arg []byPointer{} of wrong type []play.byPointer
	fmt.Printf("%s", []*byPointer{})
	fmt.Printf("%s", hidden{}) // WARNING fmt.Printf format %s has arg hidden{} of wrong type play.hidden
	fmt.Printf("%s", shown{})
	fmt.Printf("%s", hiddenError{}) // WARNING fmt.Printf format %s has arg hiddenError{} of wrong type play.hiddenError
	fmt.Printf("%s", hiddenAny{})
	fmt.Printf("%d", hidden{})
	fmt.Printf("%x", hidden{}) // WARNING fmt.Printf format %x has arg hidden{} of wrong type play.hidden
	fmt.Printf("%d", []*int{})
	fmt.Printf("%#d", i) // WARNING fmt.Printf format %#d has unrecognized flag #
	fmt.Printf("%+c %#p %#q", r, p, s) // WARNING fmt.Printf format %+c has unrecognized flag +
	fmt.Printf("%-%") // WARNING fmt.Printf format %-% has unrecognized flag -
	fmt.Printf("%p", ch)
	fmt.Printf("%t", m) // WARNING fmt.Printf format %t has arg m of wrong type map[string]int
	fmt.Printf("%c", up)
	fmt.Printf("%b %x %g", c, f, c)
	fmt.Printf("%d", bs)
	fmt.Printf("%f", bs) // WARNING fmt.Printf format %f has arg bs of wrong type []byte
	fmt.Printf("%d %d", point{}, pt)
	fmt.Printf("%s", point{}) // WARNING fmt.Printf format %s has arg point{} of wrong type play.point
	fmt.Printf("%s", pt) // WARNING fmt.Printf format %s has arg pt of wrong type *play.point
	fmt.Printf("%d", mixed{}) // WARNING fmt.Printf format %d has arg mixed{} of wrong type play.mixed
	fmt.Printf("%d", &mixed{}) // WARNING fmt.Printf format %d has arg &mixed{} of wrong type *play.mixed
	fmt.Printf("%x", mixed{})
	fmt.Printf("%d", []*mixed{}) // WARNING fmt.Printf format %d has arg []*mixed{} of wrong type []*play.mixed
	fmt.Printf("%d", []*point{}) // WARNING fmt.Printf format %d has arg []*point{} of wrong type []*play.point
	fmt.Printf("%s", []*struct{ S string }{}) // WARNING fmt.Printf format %s has arg []*struct{ S string }{} of wrong type []*struct{S string}
	fmt.Printf("%s", &struct{ S string }{})
	fmt.Printf("%d", tree{}) // WARNING fmt.Printf format %d has arg tree{} of wrong type play.tree
	fmt.Printf("%s", tree{}) // WARNING fmt.Printf format %s has arg tree{} of wrong type play.tree
	fmt.Printf("%d", list{})
	fmt.Printf("%s", &s) // WARNING fmt.Printf format %s has arg &s of wrong type *string
	fmt.Printf("%d", &s)
	fmt.Printf("%s", &bs)
	fmt.Printf("%s", &[]string{})
	fmt.Printf("%d", &[]string{}) // WARNING fmt.Printf format %d has arg &[]string{} of wrong type *[]string
	fmt.Printf("%s", &err) // WARNING fmt.Printf format %s has arg &err of wrong type *error
	fmt.Printf("%s", &pt) // WARNING fmt.Printf format %s has arg &pt of wrong type **play.point
	fmt.Printf("%s", [4]byte{})
	fmt.Printf("%s", [4]int{}) // WARNING fmt.Printf format %s has arg [4]int{} of wrong type [4]int
	fmt.Printf("%p", [4]int{}) // WARNING fmt.Printf format %p has arg [4]int{} of wrong type [4]int
	fmt.Printf("%p", [4]*int{})
	fmt.Printf("%p", point{}) // WARNING fmt.Printf format %p has arg point{} of wrong type play.point
	fmt.Printf("%p", struct{ P *int }{})
	fmt.Printf("%s", map[string]string{})
	fmt.Printf("%s", struct{}{})
	fmt.Printf("%d %s %z", big.NewInt(1), big.NewInt(1), big.NewInt(1))
	fmt.Printf("%z", a)
	fmt.Printf("%z", err)
	fmt.Printf("%#s %+t", a, a)
	fmt.Printf("%d %s", reflect.ValueOf(1), reflect.ValueOf(1)) // WARNING fmt.Printf format %d has arg reflect.ValueOf(1) of wrong type reflect.Value
	fmt.Printf("%t", reflect.ValueOf(1)) // WARNING fmt.Printf format %t has arg reflect.ValueOf(1) of wrong type reflect.Value
	fmt.Printf("%d", time.Now()) // WARNING fmt.Printf format %d has arg time.Now() of wrong type time.Time
	fmt.Printf("%f", time.Second) // WARNING fmt.Printf format %f has arg time.Second of wrong type time.Duration
	fmt.Printf("%d", errors.New) // WARNING fmt.Printf format %d arg errors.New is a func value, not called
	fmt.Printf("%v", fn) // WARNING fmt.Printf format %v arg fn is a func value, not called
	fmt.Printf("%s", fn) // WARNING fmt.Printf format %s arg fn is a func value, not called
	fmt.Printf("%v", time.Now().String) // WARNING fmt.Printf format %v arg time.Now().String is a func value, not called
	fmt.Printf("%p %T", fn, fn)
	fmt.Printf("%v %s", action(fn), action(fn))
	fmt.Printf("%v", iterator(nil))
	fmt.Printf("%v", []func(){})
	fmt.Printf("%d", []func(){}) // WARNING fmt.Printf format %d has arg []func(){} of wrong type []func()
	fmt.Printf("%v", func() {}) // WARNING fmt.Printf format %v arg func() {} is a func value, not called
	fmt.Printf("%d", []string{"a", "b"}) // WARNING fmt.Printf format %d has arg []string{"a", "b"} of wrong type []string
	fmt.Printf("%d", s+"a"+s[1:i+1]) // WARNING fmt.Printf format %d has arg s + "a" + s[1:i+1] of wrong type string
	fmt.Printf("%d", struct{ A, B string }{A: "a"}) // WARNING fmt.Printf format %d has arg struct{ A, B string }{A: "a"} of wrong type struct{A string; B string}
	fmt.Printf("%s", i*2+1) // WARNING fmt.Printf format %s has arg i*2 + 1 of wrong type int
}

type iterator func()

func generic[T any, N ~int | ~int64, M int | string, S fmt.Stringer](t T, n N, m M, s S, ts []T, pt *T) {
	fmt.Printf("%v %d %x %s", t, n, m, s)
	fmt.Printf("%d", t) // WARNING fmt.Printf format %d has arg t of wrong type T
	fmt.Printf("%s", t) // WARNING fmt.Printf format %s has arg t of wrong type T
	fmt.Printf("%s", n) // WARNING fmt.Printf format %s has arg n of wrong type N (contains ~int)
	fmt.Printf("%d", m) // WARNING fmt.Printf format %d has arg m of wrong type M (contains string)
	fmt.Printf("%d", s) // WARNING fmt.Printf format %d has arg s of wrong type S
	fmt.Printf("%d", ts) // WARNING fmt.Printf format %d has arg ts of wrong type []T
	fmt.Printf("%s", pt)
	fmt.Printf("%p", t) // WARNING fmt.Printf format %p has arg t of wrong type T
	fmt.Printf("%z", t) // WARNING fmt.Printf format %z has unknown verb z
}

func wrapping() {
	_ = fmt.Errorf("%w %w", err, a) // WARNING fmt.Errorf format %w has arg a of wrong type any
	_ = fmt.Errorf("%w", s) // WARNING fmt.Errorf format %w has arg s of wrong type string
	_ = fmt.Errorf("%w", w) // WARNING fmt.Errorf format %w has arg w of wrong type io.Writer
	_ = fmt.Errorf("%w", nil)
	_ = fmt.Errorf("%w", os.PathError{}) // WARNING fmt.Errorf format %w has arg os.PathError{} of wrong type os.PathError
	_ = fmt.Errorf("%w", &os.PathError{})
	_ = fmt.Errorf("%w", []error{}) // WARNING fmt.Errorf format %w has arg []error{} of wrong type []error
	_ = fmt.Errorf("%w", big.NewInt(1)) // WARNING fmt.Errorf format %w has arg big.NewInt(1) of wrong type *math/big.Int
	_ = fmt.Errorf("%w", new(valueError)) // WARNING %w wants operand of error type valueError, not pointer type *valueError (defeats errors.Is)
	_ = fmt.Errorf("%w", valueError{})
	fmt.Printf("%w", err) // WARNING fmt.Printf does not support error-wrapping directive %w
	_ = fmt.Sprintf("%w", s) // WARNING fmt.Sprintf does not support error-wrapping directive %w
	log.Fatalf("%w", err) // WARNING log.Fatalf does not support error-wrapping directive %w
}

type valueError struct{}

func (valueError) Error() string { return "" }

func plain(t *testing.T, tb testing.TB, l *log.Logger) {
	fmt.Println("%d items", i) // WARNING fmt.Println call has possible Printf formatting directive %d
	fmt.Println("%d") // WARNING fmt.Println call has possible Printf formatting directive %d
	fmt.Print("a %-5.2f b") // WARNING fmt.Print call has possible Printf formatting directive %-5.2f
	fmt.Print("100%")
	fmt.Print("100% sure")
	fmt.Print("100%% done")
	fmt.Print("100%%d") // WARNING fmt.Print call has possible Printf formatting directive %d
	fmt.Print("a%20b %2F %3d")
	fmt.Print("%ab %cd %ef") // WARNING fmt.Print call has possible Printf formatting directive %c
	fmt.Print("%de") // WARNING fmt.Print call has possible Printf formatting directive %d
	fmt.Print("%Ec") // WARNING fmt.Print call has possible Printf formatting directive %E
	fmt.Print("%dx") // WARNING fmt.Print call has possible Printf formatting directive %d
	fmt.Print("%[1]*.[2]*[3]v") // WARNING fmt.Print call has possible Printf formatting directive %[1]*.[2]*[3]v
	fmt.Print("%w")
	fmt.Print("%O")
	fmt.Print("%+#v") // WARNING fmt.Print call has possible Printf formatting directive %+#v
	fmt.Print("%z")
	fmt.Print("%s%") // WARNING fmt.Print call has possible Printf formatting directive %s
	fmt.Print(i, "%d")
	fmt.Println("done\n") // WARNING fmt.Println arg list ends with redundant newline
	fmt.Println("a\n", i)
	fmt.Println(i, "a\n\n") // WARNING fmt.Println arg list ends with redundant newline
	const line = "a\n"
	fmt.Println(line) // WARNING fmt.Println arg list ends with redundant newline
	fmt.Println("a" + "\n") // WARNING fmt.Println arg list ends with redundant newline
	fmt.Println("%d\n", fn) // WARNING fmt.Println arg fn is a func value, not called // WARNING fmt.Println call has possible Printf formatting directive %d
	fmt.Print("done\n")
	fmt.Println(fn) // WARNING fmt.Println arg fn is a func value, not called
	fmt.Println(i, time.Now) // WARNING fmt.Println arg time.Now is a func value, not called
	fmt.Println(action(fn), iterator(fn))
	fmt.Println(os.Stderr, "a") // WARNING fmt.Println does not take io.Writer but has first arg os.Stderr
	fmt.Print(os.Stdout, "a") // WARNING fmt.Print does not take io.Writer but has first arg os.Stdout
	_ = fmt.Sprint(os.Stdout) // WARNING fmt.Sprint does not take io.Writer but has first arg os.Stdout
	fmt.Fprintln(os.Stderr, "%d", 1) // WARNING fmt.Fprintln call has possible Printf formatting directive %d
	fmt.Fprintln(os.Stderr, os.Stdout)
	fmt.Fprintf(w, "%d", s) // WARNING fmt.Fprintf format %d has arg s of wrong type string
	_ = fmt.Appendf(nil, "%d", s) // WARNING fmt.Appendf format %d has arg s of wrong type string
	log.Println("a\n") // WARNING log.Println arg list ends with redundant newline
	log.Print("a\n")
	l.Printf("%d", s) // WARNING (*log.Logger).Printf format %d has arg s of wrong type string
	t.Errorf("%d", s) // WARNING (*testing.common).Errorf format %d has arg s of wrong type string
	t.Error("%d", s) // WARNING (*testing.common).Error call has possible Printf formatting directive %d
	t.Log("a\n")
	tb.Fatalf("%d", s) // WARNING (testing.TB).Fatalf format %d has arg s of wrong type string
	fmt.Printf(s) // WARNING non-constant format string in call to fmt.Printf
	fmt.Printf(s, i)
	fmt.Fprintf(w, s+"a") // WARNING non-constant format string in call to fmt.Fprintf
	_ = fmt.Errorf(err.Error()) // WARNING non-constant format string in call to fmt.Errorf
	(fmt.Printf)("%d", s) // WARNING fmt.Printf format %d has arg s of wrong type string
	defer fmt.Printf("%d", s) // WARNING fmt.Printf format %d has arg s of wrong type string
}

func main() {}
