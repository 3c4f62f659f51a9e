package main

import (
	"cmp"
	"errors"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

type program struct {
	fset  *token.FileSet
	units []*unit
}

// A unit is one package of a program.
type unit struct {
	source  sourcePackage
	texts   []string
	tokens  []*token.File
	files   []*ast.File
	info    *types.Info
	pkg     *types.Package
	verdict packageVerdict
}

func (f sourceFile) read() string {
	if f.Text != nil {
		return *f.Text
	}
	bytes, err := os.ReadFile(f.Path)
	if err != nil {
		log.Fatal(err)
	}
	return string(bytes)
}

func parseProgram(packages []sourcePackage) *program {
	p := &program{fset: token.NewFileSet()}
	for _, source := range packages {
		u := &unit{source: source, verdict: packageVerdict{[]finding{}, []finding{}, []finding{}}}
		for _, file := range source.Files {
			u.parse(p.fset, file)
		}
		sortFindings(u.verdict.SyntaxErrors)
		p.units = append(p.units, u)
	}
	return p
}

func (u *unit) parse(fset *token.FileSet, source sourceFile) {
	text, base := source.read(), fset.Base()
	file, err := parser.ParseFile(fset, filepath.Base(source.Path), text, parser.AllErrors|parser.SkipObjectResolution)
	u.texts = append(u.texts, text)
	u.tokens = append(u.tokens, fset.File(token.Pos(base)))
	u.files = append(u.files, file)
	list, _ := err.(scanner.ErrorList)
	for _, e := range list {
		u.note(&u.verdict.SyntaxErrors, token.Pos(base+e.Pos.Offset), e.Msg)
	}
}

// note records a finding at its real place, whatever //line directives say.
func (u *unit) note(list *[]finding, pos token.Pos, text string) {
	for i, file := range u.tokens {
		if offset := int(pos) - file.Base(); 0 <= offset && offset <= file.Size() {
			position := file.PositionFor(pos, false)
			*list = append(*list, finding{i, position.Line, position.Column, text})
			return
		}
	}
	*list = append(*list, finding{0, 1, 1, text})
}

func sortFindings(list []finding) {
	slices.SortStableFunc(list, func(a, b finding) int {
		return cmp.Or(a.File-b.File, a.Line-b.Line, a.Column-b.Column)
	})
}

func (p *program) checkAll() {
	for _, u := range p.units {
		p.check(u)
	}
}

func (p *program) check(u *unit) {
	if u.info != nil {
		return
	}
	u.info = &types.Info{
		Defs:  map[*ast.Ident]types.Object{},
		Uses:  map[*ast.Ident]types.Object{},
		Types: map[ast.Expr]types.TypeAndValue{},
	}
	config := types.Config{Importer: p, Sizes: types.SizesFor("gc", "amd64"), Error: func(err error) {
		// A message that starts with a tab only points to another place of the error before it.
		if e := err.(types.Error); !strings.HasPrefix(e.Msg, "\t") {
			u.note(&u.verdict.TypeErrors, e.Pos, e.Msg)
		}
	}}
	config.GoVersion = u.source.GoVersion
	config.IgnoreFuncBodies = u.source.OnlyImported
	u.pkg, _ = config.Check(u.source.Path, p.fset, u.files, u.info)
	sortFindings(u.verdict.TypeErrors)
	if u.valid() && !u.source.OnlyImported {
		u.noteVariables()
	}
}

func (u *unit) valid() bool {
	return len(u.verdict.SyntaxErrors)+len(u.verdict.TypeErrors) == 0
}

func (u *unit) noteVariables() {
	qualifier := func(pkg *types.Package) string {
		if pkg == u.pkg {
			return ""
		}
		return pkg.Name()
	}
	for name, object := range u.info.Defs {
		if variable, ok := object.(*types.Var); ok && !variable.IsField() && name.Name != "_" {
			u.note(&u.verdict.Variables, name.Pos(), types.TypeString(variable.Type(), qualifier))
		}
	}
	sortFindings(u.verdict.Variables)
}

var installed = importer.ForCompiler(token.NewFileSet(), "source", nil)

// Import gives one of the program's own packages or a standard one, and looks nowhere else.
func (p *program) Import(path string) (*types.Package, error) {
	for _, u := range p.units {
		if slices.Contains(u.source.ImportedAs, path) {
			if p.check(u); u.pkg == nil {
				return nil, errors.New("import cycle")
			}
			return u.pkg, nil
		}
	}
	// The file system would find "a//b" and "./a", which the go command refuses.
	if fs.ValidPath(path) && path != "." && !strings.HasPrefix(path, "cmd/") {
		for _, candidate := range []string{path, "vendor/" + path} {
			if _, err := os.Stat(filepath.Join(build.Default.GOROOT, "src", candidate)); err == nil {
				if candidate == "runtime/cgo" {
					defer withCgoFiles()()
				}
				return installed.Import(candidate)
			}
		}
	}
	return nil, errors.New("no such package")
}

// withCgoFiles has the importer read the files that import "C", until restore is called. Given a
// way to open files, it runs no C compiler.
func withCgoFiles() (restore func()) {
	saved := build.Default
	build.Default.CgoEnabled = true
	build.Default.OpenFile = func(path string) (io.ReadCloser, error) { return os.Open(path) }
	return func() { build.Default = saved }
}
