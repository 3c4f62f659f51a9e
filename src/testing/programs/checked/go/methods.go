package p

import "time"

type T struct{ field int }
type Pointer = *T
type Generic[E any] struct{}
type Instance = *Generic[int]

func (Pointer) viaAlias()  {}
func (T) twice()           {}
func (T) twice()           {} // ERROR "method T.twice already declared at"
func (T) field()           {} // ERROR "field and method with the same name field"
func (time.Time) foreign() {} // ERROR "cannot define new methods on non-local type time.Time"
func (Instance) fixed()    {} // ERROR "cannot define new methods on instantiated type Generic[int]"
func (Generic[A, B]) m()   {} // ERROR "receiver declares 2 type parameters"

// The receiver's name does not hide a type from the signature.
func (time T) wait(time.Duration) {}

var _ interface{ viaAlias() } = T{} // ERROR "method viaAlias has pointer receiver"
var _ interface{ Twice() } = T{}    // ERROR "missing method Twice" "have twice()" "want Twice()"
var _ T.twice                       // ERROR "T.twice is not a type"
var _ time.Now                      // ERROR "is not a type"

func init() int { return 0 } // ERROR "func init must have no arguments and no return values"

func (Generic[int]) shadow() int { return 1 } // ERROR "as int/* type parameter */ value"
