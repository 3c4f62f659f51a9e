package fips140

// FIPS 140 mode is never on, so nothing is recorded for it and no self-test runs.
const Enabled = false

func getIndicator() uint8       { return 0 }
func setIndicator(uint8)        {}
func CAST(string, func() error) {}
func PCT(string, func() error)  {}
func fatal(message string)      { panic(message) }
