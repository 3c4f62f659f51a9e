package main

import (
	_ "play.ground/a"
	_ "play.ground/a/internal/b" // ERROR "use of internal package play.ground/a/internal/b not allowed"
	_ "play.ground/internal"
	_ "play.ground/tool" // ERROR "is a program, not an importable package"
)
-- a/a.go --
package a

import _ "play.ground/a/internal/b"
-- a/a_test.go --
package a_test

import _ "play.ground/a/internal/b"
-- ab/ab.go --
package ab

import _ "play.ground/a/internal/b" // ERROR "use of internal package"
-- a/internal/b/b.go --
package b
-- internal/i.go --
package internal
-- tool/tool.go --
package main
-- tool/tool_test.go --
package main_test

import _ "play.ground/tool"
