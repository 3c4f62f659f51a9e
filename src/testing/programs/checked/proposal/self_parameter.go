package p

type Builder[C self, R any] interface {
	With() C
	Build() R
}

type Cloner[C self] interface{ Clone() C }
type Alias[C self] = interface{ Clone() C }
type Holder[T any] interface{ Get() T }

func Short[C Cloner[C]](c C) C                              { return c.Clone() }
func Embedded[B interface{ Builder[B, int]; comparable }]() {}

func Other[A any, B Builder[A, int]]()  {} // ERROR "self type parameter"
func Inside[B Holder[Builder[B, int]]]() {} // ERROR "self type parameter"

type Twin[C, D self] interface{ M() C }       // ERROR "self type parameter"
type Leak[C self, H Holder[C]] interface{}    // ERROR "outside an interface method"
type Deep[C self] interface{ M() interface{ N() C } } // ERROR "self is ambiguous"

var _ Alias = Cloner(nil)
var _ Cloner = Alias(nil)

type PassesOn[C self] interface{ Builder[C, int] } // ERROR "self type parameter"
type SaysSelf interface{ Builder[self, int] }      // ERROR "self type parameter"
