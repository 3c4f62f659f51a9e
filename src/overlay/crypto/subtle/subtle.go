package subtle

// Nothing runs in constant time here.
func WithDataIndependentTiming(f func()) { f() }
