// Package exec is here for go/build, which asks the go command about modules. Programs cannot import it.
package exec

import (
	"errors"
	"io"
)

var errNoProcesses = errors.New("a program in Run cannot start another")

type Cmd struct {
	Env            []string
	Dir            string
	Stdout, Stderr io.Writer
}

func Command(name string, arg ...string) *Cmd { return new(Cmd) }
func LookPath(file string) (string, error)    { return "", errNoProcesses }

func (*Cmd) Environ() []string       { return nil }
func (*Cmd) Run() error              { return errNoProcesses }
func (*Cmd) Output() ([]byte, error) { return nil, errNoProcesses }
