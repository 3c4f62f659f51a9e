package os

import (
	"errors"
	"io"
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

func (dir dirFS) Stat(name string) (FileInfo, error)  { return inside(dir, "stat", name, Stat) }
func (dir dirFS) Lstat(name string) (FileInfo, error) { return inside(dir, "lstat", name, Lstat) }
func (dir dirFS) ReadLink(name string) (string, error) {
	return inside(dir, "readlink", name, Readlink)
}
func (dir dirFS) ReadDir(name string) ([]DirEntry, error) {
	return inside(dir, "readdir", name, ReadDir)
}
func (dir dirFS) ReadFile(name string) ([]byte, error) {
	return inside(dir, "readfile", name, ReadFile)
}

func (dir dirFS) Open(name string) (fs.File, error) { return asFile(inside(dir, "open", name, Open)) }

// asFile keeps a nil pointer out of the interface.
func asFile(f *File, err error) (fs.File, error) {
	if err != nil {
		return nil, err
	}
	return f, nil
}

func CopyFS(dir string, fsys fs.FS) error {
	return fs.WalkDir(fsys, ".", func(name string, entry DirEntry, err error) error {
		if err != nil {
			return err
		}
		copied := dir + "/" + name
		switch entry.Type() {
		case ModeDir:
			return MkdirAll(copied, ModePerm)
		case ModeSymlink:
			target, err := fs.ReadLink(fsys, name)
			if err != nil {
				return err
			}
			return Symlink(target, copied)
		case 0:
			return copyFile(copied, fsys, name)
		}
		return pathError("CopyFS", name, ErrInvalid)
	})
}

func copyFile(to string, fsys fs.FS, name string) error {
	source, err := fsys.Open(name)
	if err != nil {
		return err
	}
	defer source.Close()
	info, err := source.Stat()
	if err != nil {
		return err
	}
	copied, err := OpenFile(to, O_WRONLY|O_CREATE|O_EXCL, info.Mode().Perm()|0o666)
	if err != nil {
		return err
	}
	_, err = io.Copy(copied, source)
	return pathError("Copy", to, err)
}
