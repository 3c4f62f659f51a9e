// Package embed gives a program the files that its //go:embed lines name.
package embed

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"time"
)

// The compiler calls one of these three for each variable, with a name and a content for each file.

func asString(files []string) string { return files[1] }
func asBytes(files []string) []byte  { return []byte(files[1]) }

func asFS(files []string) FS {
	top := newDirectory(".")
	for ; len(files) > 0; files = files[2:] {
		at := top
		for element := range strings.SplitSeq(files[0], "/") {
			if at.children[element] == nil {
				at.children[element] = newDirectory(path.Join(at.path, element))
			}
			at = at.children[element]
		}
		at.content, at.children = files[1], nil
	}
	return FS{top}
}

type FS struct{ top *entry }

type entry struct {
	path, content string
	// Nil in a file.
	children map[string]*entry
}

func newDirectory(name string) *entry { return &entry{path: name, children: map[string]*entry{}} }

func (e *entry) Name() string               { return path.Base(e.path) }
func (e *entry) Size() int64                { return int64(len(e.content)) }
func (e *entry) IsDir() bool                { return e.children != nil }
func (e *entry) ModTime() time.Time         { return time.Time{} }
func (e *entry) Sys() any                   { return nil }
func (e *entry) Type() fs.FileMode          { return e.Mode().Type() }
func (e *entry) Info() (fs.FileInfo, error) { return e, nil }
func (e *entry) String() string             { return fs.FormatFileInfo(e) }

func (e *entry) Mode() fs.FileMode {
	if e.IsDir() {
		return fs.ModeDir | 0o555
	}
	return 0o444
}

func (f FS) find(name string) *entry {
	at := f.top
	if at == nil {
		at = newDirectory(".")
	}
	if name == "." {
		return at
	}
	for element := range strings.SplitSeq(name, "/") {
		if at = at.children[element]; at == nil {
			break
		}
	}
	return at
}

func (f FS) Open(name string) (fs.File, error) {
	switch e := f.find(name); {
	case e == nil:
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
	case e.IsDir():
		return &openDirectory{handle{e}, slices.Sorted(maps.Keys(e.children))}, nil
	default:
		content := strings.NewReader(e.content)
		return &openFile{handle{e}, content, content}, nil
	}
}

func (f FS) ReadFile(name string) ([]byte, error) {
	file, err := f.Open(name)
	if err == nil {
		_, err = file.Read(nil)
	}
	if err != nil && err != io.EOF {
		return nil, err
	}
	return []byte(f.find(name).content), nil
}

func (f FS) ReadDir(name string) ([]fs.DirEntry, error) {
	file, err := f.Open(name)
	if directory, ok := file.(*openDirectory); ok {
		return directory.ReadDir(0)
	}
	if err == nil {
		err = &fs.PathError{Op: "read", Path: name, Err: errors.New("not a directory")}
	}
	return nil, err
}

type handle struct{ entry *entry }

func (h handle) Stat() (fs.FileInfo, error) { return h.entry, nil }
func (handle) Close() error                 { return nil }

type openFile struct {
	handle
	io.ReadSeeker
	io.ReaderAt
}

type openDirectory struct {
	handle
	unread []string
}

func (d *openDirectory) Read([]byte) (int, error) {
	return 0, &fs.PathError{Op: "read", Path: d.entry.path, Err: errors.New("is a directory")}
}

func (d *openDirectory) ReadDir(n int) (entries []fs.DirEntry, err error) {
	for ; len(d.unread) > 0 && (n <= 0 || len(entries) < n); d.unread = d.unread[1:] {
		entries = append(entries, d.entry.children[d.unread[0]])
	}
	if n > 0 && entries == nil {
		return nil, io.EOF
	}
	return entries, nil
}
