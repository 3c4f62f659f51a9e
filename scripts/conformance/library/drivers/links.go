// Links, Root and CopyFS of package os, in a temporary folder.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

func anyName() string {
	return mixture(2, "d/", "d/", "a/", "./", "d/../") + pick("a", "b", "c", "d", "f")
}

// Every target stays in the folder of its link, or below.
func anyTarget() string { return pick("a", "b", "d", "f", "d/f", "./c") }

func kind(info fs.FileInfo, err error) any {
	if err != nil {
		return err
	}
	return info.Mode().Type().String() + " " + info.Name()
}

func listing(fsys fs.FS) (lines []string) {
	fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		target, _ := fs.ReadLink(fsys, name)
		lines = append(lines, name+entry.Type().String()[:1]+target)
		return err
	})
	return lines
}

func plainStep(name string) []any {
	switch below(10) {
	case 0, 1:
		return all("Symlink", os.Symlink(anyTarget(), name))
	case 2:
		return all("Link", os.Link(pick("f", "d/f", "none"), name))
	case 3:
		return all("WriteFile", os.WriteFile(name, []byte(name), 0o644))
	case 4:
		return all("MkdirAll", os.MkdirAll(name, 0o755))
	case 5:
		return all("Remove", os.Remove(name))
	case 6:
		return all("Stat", kind(os.Stat(name)), kind(os.Lstat(name)), kind(os.Stat(name+"/")))
	case 7:
		return append(all("Readlink"), all(os.Readlink(name))...)
	case 8:
		found, err := filepath.EvalSymlinks(name)
		return all("EvalSymlinks", found, errors.Unwrap(err))
	}
	return append(all("ReadFile"), all(os.ReadFile(name))...)
}

func rootStep(root *os.Root, name string) []any {
	switch below(7) {
	case 0:
		return all("Symlink", root.Symlink(anyTarget(), name))
	case 1:
		return all("WriteFile", root.WriteFile(name, []byte(name), 0o644))
	case 2:
		return all("Mkdir", root.Mkdir(name, 0o755))
	case 3:
		return all("Remove", root.Remove(name))
	case 4:
		return all("Stat", kind(root.Stat(name)), kind(root.Lstat(name)))
	case 5:
		return all("escape", kind(root.Stat(pick("../x", "/x", "d/../../x"))))
	}
	data, err := root.ReadFile(name)
	return all("ReadFile", data, errors.Unwrap(err))
}

func main() {
	top, _ := os.MkdirTemp("", "links")
	defer os.RemoveAll(top)
	for round := range 60 {
		folder := filepath.Join(top, fmt.Sprint(round))
		os.MkdirAll(folder+"/d", 0o755)
		os.Chdir(folder)
		os.WriteFile("f", []byte("top"), 0o644)
		root, _ := os.OpenRoot(".")
		for range 25 {
			if name := anyName(); round%2 == 0 {
				show(name, plainStep(name)...)
			} else {
				show(name, rootStep(root, name)...)
			}
		}
		show("CopyFS", os.CopyFS(folder+"copy", root.FS()), listing(os.DirFS(folder+"copy")))
	}
	reader, _, _ := os.Pipe()
	reader.SetReadDeadline(time.Now().Add(time.Millisecond))
	show("deadline", all(reader.Read(make([]byte, 1)))...)
	file, _ := os.Create("plain")
	show("no deadline", file.SetDeadline(time.Now()))
}
