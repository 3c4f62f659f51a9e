// Package tzdata adds nothing here, since time.LoadLocation always has the zones at hand.
package tzdata
