package big

import "strconv"

type Accuracy int8

const (
	Below Accuracy = -1
	Exact Accuracy = 0
	Above Accuracy = 1
)

func (i Accuracy) String() string {
	if i < Below || i > Above {
		return "Accuracy(" + strconv.Itoa(int(i)) + ")"
	}
	return []string{"Below", "Exact", "Above"}[i-Below]
}

type RoundingMode byte

const (
	ToNearestEven RoundingMode = iota
	ToNearestAway
	ToZero
	AwayFromZero
	ToNegativeInf
	ToPositiveInf
)

// The modes that Int.Divide takes.
const (
	Trunc = ToZero
	Floor = ToNegativeInf
	Round = ToNearestEven
	Ceil  = ToPositiveInf
)

func (i RoundingMode) String() string {
	if i > ToPositiveInf {
		return "RoundingMode(" + strconv.Itoa(int(i)) + ")"
	}
	return []string{"ToNearestEven", "ToNearestAway", "ToZero", "AwayFromZero", "ToNegativeInf", "ToPositiveInf"}[i]
}

// inexact is the accuracy of a result that is further from zero than the true one, or else nearer.
func inexact(negative, further bool) Accuracy {
	if negative == further {
		return Below
	}
	return Above
}

// divide rounds the quotient of two magnitudes, for a result of the given sign.
func (mode RoundingMode) divide(magnitude, unit number, negative bool) (number, Accuracy) {
	whole, twiceRest := quotient(magnitude, unit), shiftLeft(remainder(magnitude, unit), 1)
	if twiceRest == 0 {
		return whole, Exact
	}
	var further bool
	switch mode {
	case ToNearestEven:
		further = twiceRest > unit || twiceRest == unit && and(whole, 1) == 1
	case ToNearestAway:
		further = twiceRest >= unit
	case AwayFromZero:
		further = true
	case ToNegativeInf, ToPositiveInf:
		further = negative == (mode == ToNegativeInf)
	}
	if further {
		whole = add(whole, 1)
	}
	return whole, inexact(negative, further)
}
