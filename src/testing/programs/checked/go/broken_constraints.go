package p

import "golang.org/x/exp/constraints" // ERROR "could not import"

type Number interface {
	constraints.Integer | constraints.Float
}

func Less[T constraints.Ordered](a, b T) bool { return a < b }

func Mean[T Number](values []T) T {
	var sum T = 0
	for _, v := range values { // HINT v: T
		sum += v * 2
	}
	var _ int = "" // ERROR "cannot use"
	return sum / T(len(values))
}

func Sound[T any](a, b T) bool { return a < b } // ERROR "cannot use operator <"

func Own[T ~T]() {} // ERROR "cannot be a type parameter"

type Ordered[T Ordered] interface{ Less(T) bool } // ERROR "cannot use generic type Ordered" "without instantiation"

func Equal[T Number](a, b T) bool { return a == b }

func Show[T constraints.Integer | string](T) {}
func First[T any]([]constraints.Box[T])      {}

func _(boxes []constraints.Box[int]) {
	Show(1)
	First(boxes)
}
