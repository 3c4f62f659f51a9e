package expvar

// The engine tells nothing of its memory.
func memstats() any { return nil }
