package main

import (
	"errors"
)

type Fault struct{}

func (*Fault) Error() string { return "" }
func errorsAs[E error, A any](err error, e E, a A) {
	var fault *Fault
	var face interface{ Timeout() bool }
	var anything any
	errors.As(err, &fault)
	errors.As(err, fault) // WARNING second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type
	errors.As(err, Fault{}) // WARNING second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type
	errors.As(err, &err) // WARNING second argument to errors.As should not be *error
	errors.As(err, err) // WARNING second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type
	errors.As(err, &face)
	errors.As(err, face) // WARNING second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type
	errors.As(err, anything)
	errors.As(err, &anything)
	errors.As(err, nil) // WARNING second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type
	errors.As(err, new(int)) // WARNING second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type
	errors.As(err, &e)
	errors.As(err, e) // WARNING second argument to errors.As must be a non-nil pointer to either a type that implements error, or to any interface type
	errors.As(err, a)
	errors.As(err, &a)
}

func main() {}
