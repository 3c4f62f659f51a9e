package os

import (
	"errors"
	"io/fs"
)

func DirFS(dir string) fs.FS { return dirFS(dir) }

type dirFS string

// inside does the operation within the directory, and reports errors under the name it was given.
func inside[T any](dir dirFS, operation, name string, do func(string) (T, error)) (result T, err error) {
	switch {
	case dir == "":
		return result, pathError(operation, name, errors.New("os: DirFS with empty root"))
	case !fs.ValidPath(name):
		return result, pathError(operation, name, ErrInvalid)
	}
	if result, err = do(string(dir) + "/" + name); err != nil {
		err.(*PathError).Path = name
	}
	return result, err
}

func (dir dirFS) Stat(name string) (FileInfo, error) { return inside(dir, "stat", name, Stat) }
func (dir dirFS) ReadDir(name string) ([]DirEntry, error) {
	return inside(dir, "readdir", name, ReadDir)
}
func (dir dirFS) ReadFile(name string) ([]byte, error) {
	return inside(dir, "readfile", name, ReadFile)
}

func (dir dirFS) Open(name string) (fs.File, error) {
	f, err := inside(dir, "open", name, Open)
	if err != nil {
		return nil, err
	}
	return f, nil
}
