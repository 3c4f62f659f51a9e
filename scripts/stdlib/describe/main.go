// Describe writes the API of standard packages as Go declarations, one on each line.
//
//	describe FOLDER PATH...
//
// It checks its own output against the real packages before it writes anything.
package main

import (
	"go/build"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"path/filepath"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 3 {
		log.Fatal("usage: describe FOLDER PATH...")
	}
	source := importer.ForCompiler(token.NewFileSet(), "source", nil)
	if err := importCgo(source); err != nil {
		log.Fatal(err)
	}
	lib := library{}
	var roots []*types.Package
	for _, path := range os.Args[2:] {
		pkg, err := source.Import(path)
		if err != nil {
			log.Fatal(err)
		}
		roots = append(roots, pkg)
		lib.addExported(pkg)
	}
	lib.addMethods()

	texts := map[string]string{}
	for pkg, api := range lib {
		texts[pkg.Path()] = api.text()
	}
	if err := verify(roots, texts); err != nil {
		log.Fatal(err)
	}
	for path, text := range texts {
		if err := write(filepath.Join(os.Args[1], path+".txt"), text); err != nil {
			log.Fatal(err)
		}
	}
}

// importCgo loads runtime/cgo with its files that import "C", one of which declares Incomplete.
// Given a way to open files, the importer runs no C compiler.
func importCgo(source types.Importer) error {
	saved := build.Default
	defer func() { build.Default = saved }()
	build.Default.CgoEnabled = true
	build.Default.OpenFile = func(path string) (io.ReadCloser, error) { return os.Open(path) }
	_, err := source.Import("runtime/cgo")
	return err
}

func write(file, text string) error {
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	return os.WriteFile(file, []byte(text), 0o666)
}
