package p

import (
	"github.com/example/go-yaml/v3" // ERROR "could not import" "only the standard library"
	. "example.com/matchers"        // ERROR "could not import"
	"internal/abi"                  // ERROR "internal package"
)

type Config struct {
	yaml.Node
	kind abi.Kind
}

func must[T any](value T, err error) T { return value }

func use(c Config) int {
	key := "a"
	document := must(yaml.Parse(c.Promoted))
	Expect(yaml.Table{key: document})
	var _ interface{ Promoted() } = c
	return c.kind
}
