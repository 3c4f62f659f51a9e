// Package fstest has a file system that is made from a map. It follows no links.
package fstest

import (
	"bytes"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"time"
)

type MapFS map[string]*MapFile

type MapFile struct {
	Data    []byte
	Mode    fs.FileMode
	ModTime time.Time
	Sys     any
}

// describe makes up a directory that the map only implies.
func (fsys MapFS) describe(name string) *fileInfo {
	if file := fsys[name]; file != nil {
		return &fileInfo{name, file}
	}
	return &fileInfo{name, &MapFile{Mode: fs.ModeDir | 0o555}}
}

func (fsys MapFS) children(directory string) (entries []fs.DirEntry) {
	found := map[string]bool{}
	for name := range fsys {
		if rest, isInside := strings.CutPrefix(name, strings.TrimPrefix(directory+"/", "./")); isInside && name != "." {
			child, _, _ := strings.Cut(rest, "/")
			found[child] = true
		}
	}
	for _, child := range slices.Sorted(maps.Keys(found)) {
		entries = append(entries, fsys.describe(path.Join(directory, child)))
	}
	return entries
}

func (fsys MapFS) Open(name string) (fs.File, error) {
	info, children := fsys.describe(name), fsys.children(name)
	switch {
	case !fs.ValidPath(name), fsys[name] == nil && children == nil && name != ".":
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
	case info.IsDir():
		return &openDirectory{handle{info}, children}, nil
	}
	return &openFile{handle{info}, bytes.NewReader(info.file.Data)}, nil
}

// onlyOpen hides the other methods, which package fs would call in turn.
type onlyOpen struct{ fs.FS }

func (fsys MapFS) Glob(pattern string) ([]string, error) { return fs.Glob(onlyOpen{fsys}, pattern) }
func (fsys MapFS) ReadDir(name string) ([]fs.DirEntry, error) {
	return fs.ReadDir(onlyOpen{fsys}, name)
}
func (fsys MapFS) ReadFile(name string) ([]byte, error)  { return fs.ReadFile(onlyOpen{fsys}, name) }
func (fsys MapFS) Stat(name string) (fs.FileInfo, error) { return fs.Stat(onlyOpen{fsys}, name) }
func (fsys MapFS) Sub(dir string) (fs.FS, error)         { return fs.Sub(onlyOpen{fsys}, dir) }

type fileInfo struct {
	path string
	file *MapFile
}

func (i *fileInfo) Name() string               { return path.Base(i.path) }
func (i *fileInfo) Size() int64                { return int64(len(i.file.Data)) }
func (i *fileInfo) Mode() fs.FileMode          { return i.file.Mode }
func (i *fileInfo) Type() fs.FileMode          { return i.file.Mode.Type() }
func (i *fileInfo) ModTime() time.Time         { return i.file.ModTime }
func (i *fileInfo) IsDir() bool                { return i.file.Mode.IsDir() }
func (i *fileInfo) Sys() any                   { return i.file.Sys }
func (i *fileInfo) Info() (fs.FileInfo, error) { return i, nil }
func (i *fileInfo) String() string             { return fs.FormatFileInfo(i) }

type handle struct{ info *fileInfo }

func (h handle) Stat() (fs.FileInfo, error) { return h.info, nil }
func (handle) Close() error                 { return nil }

type openFile struct {
	handle
	*bytes.Reader
}

type openDirectory struct {
	handle
	unread []fs.DirEntry
}

func (d *openDirectory) Read([]byte) (int, error) {
	return 0, &fs.PathError{Op: "read", Path: d.info.path, Err: fs.ErrInvalid}
}

func (d *openDirectory) ReadDir(n int) (entries []fs.DirEntry, err error) {
	if n > 0 && len(d.unread) == 0 {
		return nil, io.EOF
	}
	if n <= 0 || n > len(d.unread) {
		n = len(d.unread)
	}
	entries, d.unread = d.unread[:n:n], d.unread[n:]
	return entries, nil
}
