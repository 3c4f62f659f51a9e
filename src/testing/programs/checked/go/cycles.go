package p

import "unsafe"

type List struct{ next *List }
type Knot struct{ next Knot } // ERROR "invalid recursive type: Knot refers to itself"

type First [2]Second // ERROR "invalid recursive type First"
type Second Third
type Third First

// The generic type comes last, and does not itself lead back.
type Boxed struct{ Box[Boxed] } // ERROR "invalid recursive type"
type Pointed struct{ Ref[Pointed] }
type Box[T any] struct{ item T }
type Ref[T any] struct{ item *T }

var _ Box[Box[int]]

type Loop = []Loop // ERROR "invalid recursive type"
type Fine = []Defined
type Defined struct{ all Fine }

type Embeds interface{ Embeds } // ERROR "invalid recursive type"

const ping = pong // ERROR "initialization cycle for ping"
const pong = ping

var left, right = both() // ERROR "initialization cycle for right"

func both() (int, int) { return right, 0 }

var viaMethod = List.size // ERROR "initialization cycle for viaMethod"

func (List) size() int { return viaMethod(List{}) }

var sized = measure() // ERROR "invalid cycle in declaration of sized"

func measure() [len(sized)]int

func ownSize() [unsafe.Sizeof(ownSize)]int

var recursive func()

func init() { recursive = func() { recursive() } }

type Renamed = Original // ERROR "invalid recursive type Renamed"
type Original Renamed

type Holder[T any] struct{ item T }
type Held struct{ holder Holder[Held] } // ERROR "invalid recursive type Held"

type Endless[T any] struct {
	next Endless[T] // ERROR "invalid recursive type: Endless[T] refers to itself"
}
