package abi

// Nothing lives on a stack that could move.
func EscapeNonString[T any](T) {}
