package fs

import (
	"cmp"
	"errors"
	"internal/text"
	"io"
	"path"
	"slices"
	"unicode/utf8"
)

type FS interface {
	Open(name string) (File, error)
}

type GlobFS interface {
	FS
	Glob(pattern string) ([]string, error)
}

type ReadDirFS interface {
	FS
	ReadDir(name string) ([]DirEntry, error)
}

type ReadFileFS interface {
	FS
	ReadFile(name string) ([]byte, error)
}

type ReadLinkFS interface {
	FS
	ReadLink(name string) (string, error)
	Lstat(name string) (FileInfo, error)
}

type StatFS interface {
	FS
	Stat(name string) (FileInfo, error)
}

type SubFS interface {
	FS
	Sub(dir string) (FS, error)
}

func ValidPath(name string) bool {
	return name == path.Clean(name) && !path.IsAbs(name) && !text.HasPrefix(name+"/", "../") && utf8.ValidString(name)
}

func withFile[T any](fsys FS, name string, use func(File) (T, error)) (none T, err error) {
	file, err := fsys.Open(name)
	if err != nil {
		return none, err
	}
	defer file.Close()
	return use(file)
}

func ReadFile(fsys FS, name string) ([]byte, error) {
	if direct, ok := fsys.(ReadFileFS); ok {
		return direct.ReadFile(name)
	}
	return withFile(fsys, name, func(file File) ([]byte, error) { return io.ReadAll(file) })
}

func ReadDir(fsys FS, name string) ([]DirEntry, error) {
	if direct, ok := fsys.(ReadDirFS); ok {
		return direct.ReadDir(name)
	}
	return withFile(fsys, name, func(file File) ([]DirEntry, error) {
		directory, ok := file.(ReadDirFile)
		if !ok {
			return nil, &PathError{"readdir", name, errors.New("not implemented")}
		}
		entries, err := directory.ReadDir(-1)
		slices.SortFunc(entries, func(a, b DirEntry) int { return cmp.Compare(a.Name(), b.Name()) })
		return entries, err
	})
}

func Stat(fsys FS, name string) (FileInfo, error) {
	if direct, ok := fsys.(StatFS); ok {
		return direct.Stat(name)
	}
	return withFile(fsys, name, File.Stat)
}

func Lstat(fsys FS, name string) (FileInfo, error) {
	if direct, ok := fsys.(ReadLinkFS); ok {
		return direct.Lstat(name)
	}
	return Stat(fsys, name)
}

func ReadLink(fsys FS, name string) (string, error) {
	if direct, ok := fsys.(ReadLinkFS); ok {
		return direct.ReadLink(name)
	}
	return "", &PathError{"readlink", name, ErrInvalid}
}

func Sub(fsys FS, dir string) (FS, error) {
	switch direct, ok := fsys.(SubFS); {
	case !ValidPath(dir):
		return nil, &PathError{"sub", dir, ErrInvalid}
	case dir == ".":
		return fsys, nil
	case ok:
		return direct.Sub(dir)
	}
	return &subFS{fsys, dir}, nil
}

type subFS struct {
	whole FS
	dir   string
}

// inWhole does the operation on the whole file system, and reports errors under the name it was given.
func inWhole[T any](s *subFS, operation, name string, do func(FS, string) (T, error)) (result T, err error) {
	if !ValidPath(name) {
		return result, &PathError{operation, name, ErrInvalid}
	}
	full := path.Join(s.dir, name)
	result, err = do(s.whole, full)
	if failure, ok := err.(*PathError); ok && failure.Path == full {
		failure.Path = name
	}
	return result, err
}

func (s *subFS) Open(name string) (File, error)          { return inWhole(s, "open", name, FS.Open) }
func (s *subFS) ReadDir(name string) ([]DirEntry, error) { return inWhole(s, "read", name, ReadDir) }
func (s *subFS) ReadFile(name string) ([]byte, error)    { return inWhole(s, "read", name, ReadFile) }
func (s *subFS) ReadLink(name string) (string, error)    { return inWhole(s, "readlink", name, ReadLink) }
func (s *subFS) Lstat(name string) (FileInfo, error)     { return inWhole(s, "lstat", name, Lstat) }
