package main

import (
	"play.ground/a"
	"play.ground/none" // ERROR "the snippet has no Go file in none/"
)

var made = a.New() // HINT made: *a.hidden

var _ = a.hidden{} // ERROR "name hidden not exported by package a"
var _ a.Sealed = Fake{} // ERROR "unexported method seal"

type Fake struct{}

func (Fake) seal() {}
-- other.go --
package main

import . "strings" // ERROR "imported and not used"
-- third.go --
package main

import . "strings"

var _ Builder
-- a/a.go --
package a

import _ "play.ground/b"

type hidden struct{}
type Sealed interface{ seal() }

func New() *hidden { return nil }
-- b/b.go --
package b

import _ "play.ground/a" // ERROR "import cycle not allowed"
