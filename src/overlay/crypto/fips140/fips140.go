package fips140

// Nothing is enforced, so there is nothing to bypass.
func setBypass()       {}
func isBypassed() bool { return false }
func unsetBypass()     {}
