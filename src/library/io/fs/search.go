package fs

import (
	"errors"
	"path"
	"strings"
)

type WalkDirFunc func(path string, d DirEntry, err error) error

var (
	SkipDir = errors.New("skip this directory")
	SkipAll = errors.New("skip everything and stop the walk")
)

func WalkDir(fsys FS, root string, fn WalkDirFunc) error {
	info, err := Stat(fsys, root)
	if err == nil {
		err = walk(fsys, root, FileInfoToDirEntry(info), fn)
	} else {
		err = fn(root, nil, err)
	}
	if err == SkipDir || err == SkipAll {
		return nil
	}
	return err
}

// walk returns SkipDir when the rest of the directory that holds name is to be skipped.
func walk(fsys FS, name string, entry DirEntry, visit WalkDirFunc) error {
	err := visit(name, entry, nil)
	if !entry.IsDir() {
		return err
	}
	var children []DirEntry
	if err == nil {
		if children, err = ReadDir(fsys, name); err != nil {
			err = visit(name, entry, err)
		}
	}
	for i := 0; i < len(children) && err == nil; i++ {
		err = walk(fsys, path.Join(name, children[i].Name()), children[i], visit)
	}
	if err == SkipDir {
		return nil
	}
	return err
}

// Each level of a pattern takes a level of recursion.
const deepestPattern = 10000

func Glob(fsys FS, pattern string) (matches []string, err error) {
	if direct, ok := fsys.(GlobFS); ok {
		return direct.Glob(pattern)
	}
	if _, err := path.Match(pattern, ""); err != nil {
		return nil, err
	}
	if strings.Count(pattern, "/") > deepestPattern {
		return nil, path.ErrBadPattern
	}
	return expand(fsys, pattern), nil
}

func expand(fsys FS, pattern string) (names []string) {
	if !strings.ContainsAny(pattern, `*?[\`) {
		if _, err := Stat(fsys, pattern); err != nil {
			return nil
		}
		return []string{pattern}
	}
	for _, directory := range expand(fsys, path.Dir(pattern)) {
		entries, _ := ReadDir(fsys, directory)
		for _, entry := range entries {
			if matched, _ := path.Match(pattern[strings.LastIndex(pattern, "/")+1:], entry.Name()); matched {
				names = append(names, path.Join(directory, entry.Name()))
			}
		}
	}
	return names
}
