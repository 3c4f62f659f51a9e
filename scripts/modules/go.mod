// The modules that snippets on this site may import; see docs/packages.md.
// A comment "only a, b" takes just those packages of a module.
module selfplay/modules

go 1.27

require (
	github.com/google/go-cmp v0.7.0
	golang.org/x/exp v0.0.0-20261211212107-2c960c75c82f // only constraints
	golang.org/x/sync v0.25.0
	gonum.org/v1/gonum v0.17.0 // only mat
)
