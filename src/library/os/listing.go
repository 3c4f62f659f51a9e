package os

import (
	"cmp"
	"io"
	"io/fs"
	"slices"
	"syscall"
)

func ReadDir(name string) ([]DirEntry, error) {
	directory, err := locateDirectory(name)
	if err != nil {
		return nil, pathError("open", name, err)
	}
	return directory.node.entries(), nil
}

func (n *node) entries() []DirEntry {
	entries := []DirEntry{}
	for base, child := range n.children {
		entries = append(entries, fs.FileInfoToDirEntry(child.info(base)))
	}
	slices.SortFunc(entries, func(a, b DirEntry) int { return cmp.Compare(a.Name(), b.Name()) })
	return entries
}

// list reads the next n entries, or all that are left. A directory's cursor counts entries.
func list[T any](f *File, n int, describe func(DirEntry) T) ([]T, error) {
	listed := []T{}
	c, err := f.seekable("readdirent")
	if err == nil && !c.node.mode.IsDir() {
		err = pathError("readdirent", f.name, syscall.ENOTDIR)
	}
	if err != nil {
		return listed, err
	}
	for entries := c.node.entries(); c.at < len(entries) && (n <= 0 || len(listed) < n); c.at++ {
		listed = append(listed, describe(entries[c.at]))
	}
	if n > 0 && len(listed) == 0 {
		return listed, io.EOF
	}
	return listed, nil
}

func (f *File) Readdirnames(n int) (names []string, err error) { return list(f, n, DirEntry.Name) }

func (f *File) ReadDir(n int) ([]DirEntry, error) {
	return list(f, n, func(entry DirEntry) DirEntry { return entry })
}

func (f *File) Readdir(n int) ([]FileInfo, error) {
	return list(f, n, func(entry DirEntry) FileInfo {
		info, _ := entry.Info()
		return info
	})
}
