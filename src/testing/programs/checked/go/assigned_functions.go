package p

func same[T any](x T) T           { return x }
func second[A, B any](A, B) (b B) { return }

type Step func(int) int
type Show func(int) string

func inferred[P ~func(int) int](steps chan Step) P {
	_ = []Step{same}
	_ = [1]P{same}
	_ = map[int]Step{1: same}
	_ = struct{ f Step }{same}
	_ = struct{ f P }{f: same}
	_ = Step(same)
	_ = P(same)
	steps <- same
	var _ P = same
	return same
}

func refused[P ~func(int) int](shows chan Show, anything chan any, p P) {
	_ = []Show{same}                        // ERROR "does not match type func(int) string of array or slice literal"
	_ = struct{ f Show }{same}              // ERROR "of struct literal"
	_ = Show(same)                          // ERROR "of conversion"
	shows <- same                           // ERROR "of send"
	anything <- same                        // ERROR "cannot use generic function same without instantiation"
	_ = any(same)                           // ERROR "without instantiation"
	_ = append([]Step{}, same)              // ERROR "without instantiation"
	p = same                                // ERROR "without instantiation"
	_ = []func(int, bool) bool{second[int]} // ERROR "cannot infer B"
	_ = struct{}{x: same}                   // ERROR "unknown field x"
}
