// Package errors makes errors and searches the trees that wrapping builds of them.
package errors

import "reflect"

type errorString struct{ s string }

func (e *errorString) Error() string { return e.s }

func New(text string) error { return &errorString{text} }

var ErrUnsupported = New("unsupported operation")

type joinError struct{ errs []error }

func (e *joinError) Unwrap() []error { return e.errs }

func (e *joinError) Error() string {
	lines := ""
	for _, err := range e.errs {
		lines += "\n" + err.Error()
	}
	return lines[1:]
}

func Join(errs ...error) error {
	var present []error
	for _, err := range errs {
		if err != nil {
			present = append(present, err)
		}
	}
	if present == nil {
		return nil
	}
	return &joinError{present}
}

func Unwrap(err error) error {
	if wrapper, ok := err.(interface{ Unwrap() error }); ok {
		return wrapper.Unwrap()
	}
	return nil
}

// search walks the tree of err, depth first, until found says so.
func search(err error, found func(error) bool) bool {
	for ; err != nil; err = Unwrap(err) {
		if found(err) {
			return true
		}
		if fork, ok := err.(interface{ Unwrap() []error }); ok {
			for _, branch := range fork.Unwrap() {
				if search(branch, found) {
					return true
				}
			}
		}
	}
	return false
}

func Is(err, target error) bool {
	if target == nil {
		return err == nil
	}
	canCompare := reflect.TypeOf(target).Comparable()
	return search(err, func(e error) bool {
		if canCompare && e == target {
			return true
		}
		judge, ok := e.(interface{ Is(error) bool })
		return ok && judge.Is(target)
	})
}

func convertsItself(e error, target any) bool {
	converter, ok := e.(interface{ As(any) bool })
	return ok && converter.As(target)
}

func As(err error, target any) bool {
	if err == nil {
		return false
	}
	pointer := reflect.ValueOf(target)
	if target == nil {
		panic("errors: target cannot be nil")
	}
	if pointer.Kind() != reflect.Pointer || pointer.IsNil() {
		panic("errors: target must be a non-nil pointer")
	}
	slot := pointer.Elem()
	if slot.Kind() != reflect.Interface && !slot.Type().Implements(reflect.TypeFor[error]()) {
		panic("errors: *target must be interface or implement error")
	}
	return search(err, func(e error) bool {
		if !reflect.TypeOf(e).AssignableTo(slot.Type()) {
			return convertsItself(e, target)
		}
		slot.Set(reflect.ValueOf(e))
		return true
	})
}

func AsType[E error](err error) (E, bool) {
	var match, none E
	if !search(err, func(e error) (ok bool) {
		match, ok = e.(E)
		return ok || convertsItself(e, &match)
	}) {
		return none, false
	}
	return match, true
}
