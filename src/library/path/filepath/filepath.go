// Package filepath handles the names of files as on Linux.
package filepath

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"strings"
	"syscall"
)

const (
	Separator     = os.PathSeparator
	ListSeparator = os.PathListSeparator
)

var (
	ErrBadPattern       = path.ErrBadPattern
	SkipDir       error = fs.SkipDir
	SkipAll       error = fs.SkipAll
)

func Base(name string) string                              { return path.Base(name) }
func Clean(name string) string                             { return path.Clean(name) }
func Dir(name string) string                               { return path.Dir(name) }
func Ext(name string) string                               { return path.Ext(name) }
func IsAbs(name string) bool                               { return path.IsAbs(name) }
func Join(elem ...string) string                           { return path.Join(elem...) }
func Match(pattern, name string) (matched bool, err error) { return path.Match(pattern, name) }
func Split(name string) (dir, file string)                 { return path.Split(name) }
func FromSlash(name string) string                         { return name }
func ToSlash(name string) string                           { return name }
func VolumeName(name string) string                        { return "" }

func IsLocal(name string) bool {
	return name != "" && !IsAbs(name) && !strings.HasPrefix(Clean(name)+"/", "../")
}

func SplitList(list string) []string {
	if list == "" {
		return []string{}
	}
	return strings.Split(list, string(ListSeparator))
}

func Abs(name string) (string, error) {
	if IsAbs(name) {
		return Clean(name), nil
	}
	dir, err := os.Getwd()
	return Join(dir, name), err
}

// Links may lead to links this many times.
const mostLinks = 255

func EvalSymlinks(name string) (string, error) {
	links := 0
	return followed("", name, &links)
}

// followed is where a name leads from a directory whose own name has no link in it.
func followed(at, name string, links *int) (string, error) {
	if IsAbs(name) {
		at = "/"
	}
	for element := range strings.SplitSeq(name, "/") {
		if info, err := os.Lstat(at); err == nil && !info.IsDir() {
			return "", syscall.ENOTDIR
		}
		next := Join(at, element)
		if next == "" {
			continue
		}
		info, err := os.Lstat(next)
		if err == nil && info.Mode().Type() == fs.ModeSymlink {
			if *links++; *links > mostLinks {
				return "", errors.New("EvalSymlinks: too many links")
			}
			target, _ := os.Readlink(next)
			next, err = followed(at, target, links)
		}
		if err != nil {
			return "", err
		}
		at = next
	}
	return at, nil
}

func elements(name string) []string {
	if name = strings.TrimPrefix(Clean(name), "/"); name == "" || name == "." {
		return nil
	}
	return strings.Split(name, "/")
}

func Rel(basePath, targPath string) (string, error) {
	from, to := elements(basePath), elements(targPath)
	for len(from) > 0 && len(to) > 0 && from[0] == to[0] {
		from, to = from[1:], to[1:]
	}
	if IsAbs(basePath) != IsAbs(targPath) || len(from) > 0 && from[0] == ".." {
		return "", errors.New("Rel: can't make " + targPath + " relative to " + basePath)
	}
	return Clean(strings.Repeat("../", len(from)) + Join(to...)), nil
}

func HasPrefix(p, prefix string) bool { return strings.HasPrefix(p, prefix) }

func Localize(name string) (string, error) {
	if !fs.ValidPath(name) || strings.Contains(name, "\x00") {
		return "", errors.New("invalid path")
	}
	return name, nil
}

// disk takes any name that package os does.
type disk struct{}

func (disk) Open(name string) (fs.File, error)     { return os.Open(name) }
func (disk) Stat(name string) (fs.FileInfo, error) { return os.Lstat(name) }

func Glob(pattern string) (matches []string, err error) { return fs.Glob(disk{}, pattern) }

func WalkDir(root string, fn fs.WalkDirFunc) error { return fs.WalkDir(disk{}, root, fn) }

type WalkFunc func(path string, info fs.FileInfo, err error) error

func Walk(root string, fn WalkFunc) error {
	return WalkDir(root, func(name string, _ fs.DirEntry, _ error) error {
		info, err := os.Lstat(name)
		return fn(name, info, err)
	})
}
