package template

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// The functions start from no template, and name the result after the first file.
var unnamed *Template

func ParseFiles(filenames ...string) (*Template, error) { return unnamed.ParseFiles(filenames...) }
func ParseGlob(pattern string) (*Template, error)       { return unnamed.ParseGlob(pattern) }

func ParseFS(fsys fs.FS, patterns ...string) (*Template, error) {
	return unnamed.ParseFS(fsys, patterns...)
}

func (t *Template) ParseFiles(filenames ...string) (*Template, error) {
	return t.parseEach(filenames, os.ReadFile)
}

func (t *Template) ParseGlob(pattern string) (*Template, error) {
	names, err := matching([]string{pattern}, filepath.Glob)
	if err != nil {
		return nil, err
	}
	return t.ParseFiles(names...)
}

func (t *Template) ParseFS(fsys fs.FS, patterns ...string) (*Template, error) {
	names, err := matching(patterns, func(pattern string) ([]string, error) { return fs.Glob(fsys, pattern) })
	if err != nil {
		return nil, err
	}
	return t.parseEach(names, func(name string) ([]byte, error) { return fs.ReadFile(fsys, name) })
}

func matching(patterns []string, glob func(string) ([]string, error)) (all []string, err error) {
	for _, pattern := range patterns {
		names, err := glob(pattern)
		if err != nil {
			return nil, err
		}
		if len(names) == 0 {
			return nil, fmt.Errorf("template: pattern matches no files: %#q", pattern)
		}
		all = append(all, names...)
	}
	return all, nil
}

func (t *Template) parseEach(names []string, read func(string) ([]byte, error)) (*Template, error) {
	if len(names) == 0 {
		return nil, errors.New("template: no files named in call to ParseFiles")
	}
	if t == unnamed {
		t = New(path.Base(names[0]))
	}
	for _, name := range names {
		text, err := read(name)
		if err == nil {
			_, err = t.member(path.Base(name)).Parse(string(text))
		}
		if err != nil {
			return nil, err
		}
	}
	return t, nil
}
