package p

type Left struct{ Shared, L int }
type Right struct{ Shared, R int }
type Far struct{ F int }
type Both struct {
	Left
	Right
	*Far
}
type Deep struct{ Left }
type Top struct{ Deep }
type Hiding struct{ Left }
type Cell[T any] struct{ V T }
type Text struct{ Cell[string] }

func (Left) M()   {}
func (Hiding) L() {}

var (
	_ = Both{L: 1, R: 2}
	_ = []*Top{{L: 1, Shared: 2}}
	_ = Top{Left: Left{}}
	_ = Hiding{L: 1}
	_ = Both{Shared: 1}                 // ERROR "unknown field Shared"
	_ = Both{L: 1, L: 2}                // ERROR "duplicate field name L"
	_ = Both{F: 1}                      // ERROR "invalid implicit pointer indirection to reach F"
	_ = Deep{M: 1}                      // ERROR "M is not a field"
	_ = Top{l: 1}                       // ERROR "unknown field l" "but does have L"
	_ = Top{Left: Left{}, L: 1}         // ERROR "promoted field L and enclosing embedded field Left"
	_ = Top{L: 1, Deep: Deep{}}         // ERROR "embedded field Deep and enclosed promoted field L"
	_ = Top{Left: Left{}, Deep: Deep{}} // ERROR "embedded field Deep and enclosed promoted field Left"
	_ = Top{Deep.Left: Left{}}          // ERROR "invalid field name Deep.Left"
	_ = Text{V: 1}                      // ERROR "as string value in struct literal"
)

func _[T ~struct{ Left }]() { _ = T{L: 1} }
