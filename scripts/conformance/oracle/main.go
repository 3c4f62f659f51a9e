// Oracle answers, for each line of JSON on its input, what go/parser and go/types say of a program.
package main

import (
	"encoding/json"
	"errors"
	"io"
	"log"
	"os"
	"runtime/debug"
)

// A question is about a program's syntax, its types, or mutants of it.
type question struct {
	Ask      string
	Packages []sourcePackage
	Seed     uint64
	Count    int
}

type sourcePackage struct {
	Path string
	// ImportedAs lists the paths by which the program's other packages may import this one.
	ImportedAs []string
	Files      []sourceFile
	// GoVersion is the language version, as go.mod or the flag -lang gives it; empty for the newest.
	GoVersion string
	// OnlyImported says that no verdict is wanted, so its function bodies need no check.
	OnlyImported bool
}

// A sourceFile is read from its path unless it has a text.
type sourceFile struct {
	Path string
	Text *string
}

// A finding is an error's message or a variable's type. Columns count bytes.
type finding struct {
	File   int    `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Text   string `json:"text"`
}

type packageVerdict struct {
	SyntaxErrors []finding `json:"syntaxErrors"`
	TypeErrors   []finding `json:"typeErrors"`
	Variables    []finding `json:"variables"`
}

func main() {
	log.SetFlags(0)
	debug.SetGCPercent(300)
	in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var q question
		if err := in.Decode(&q); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		if err := out.Encode(answer(q)); err != nil {
			log.Fatal(err)
		}
	}
}

// answer is an empty list when go/types panics, as it does on some cycles.
func answer(q question) (result any) {
	defer func() {
		if recover() != nil {
			result = []any{}
		}
	}()
	p := parseProgram(q.Packages)
	if q.Ask != "syntax" {
		p.checkAll()
	}
	if q.Ask == "mutants" {
		return mutants(p.units[0], q.Seed, q.Count)
	}
	var verdicts []packageVerdict
	for _, u := range p.units {
		verdicts = append(verdicts, u.verdict)
	}
	return verdicts
}
