package cryptotest

import (
	"crypto/internal/rand"
	"io"
	"testing"
)

func randSetTestingReader(r io.Reader) { rand.SetTestingReader(r) }

// Setenv has the same rule against parallel tests.
func testingCheckParallel(t *testing.T) { t.Setenv("GODEBUG", "") }
