package os

import (
	"cmp"
	"internal/text"
	"io/fs"
	"path"
	"syscall"
)

type (
	DirEntry = fs.DirEntry
	FileInfo = fs.FileInfo
	FileMode = fs.FileMode
)

const (
	ModeDir        = fs.ModeDir
	ModeAppend     = fs.ModeAppend
	ModeExclusive  = fs.ModeExclusive
	ModeTemporary  = fs.ModeTemporary
	ModeSymlink    = fs.ModeSymlink
	ModeDevice     = fs.ModeDevice
	ModeNamedPipe  = fs.ModeNamedPipe
	ModeSocket     = fs.ModeSocket
	ModeSetuid     = fs.ModeSetuid
	ModeSetgid     = fs.ModeSetgid
	ModeCharDevice = fs.ModeCharDevice
	ModeSticky     = fs.ModeSticky
	ModeIrregular  = fs.ModeIrregular
	ModeType       = fs.ModeType
	ModePerm       = fs.ModePerm
)

func Getwd() (dir string, err error) { return workingDirectory, nil }

func Chdir(dir string) error {
	_, err := locateDirectory(dir)
	if err == nil {
		workingDirectory = absolute(dir)
	}
	return pathError("chdir", dir, err)
}

func locateDirectory(name string) (*node, error) {
	at, err := locateExisting(name)
	if err == nil && !at.node.mode.IsDir() {
		err = syscall.ENOTDIR
	}
	return at.node, err
}

func Stat(name string) (FileInfo, error)  { return stat("stat", name) }
func Lstat(name string) (FileInfo, error) { return stat("lstat", name) }

func stat(operation, name string) (FileInfo, error) {
	at, err := locateExisting(name)
	if err != nil {
		return nil, pathError(operation, name, err)
	}
	return at.node.info(name), nil
}

func Mkdir(name string, perm FileMode) error {
	at, err := locate(name)
	if at.node != nil {
		err = syscall.EEXIST
	} else if err == nil {
		at.put(newNode(ModeDir | perm.Perm()&^umask))
	}
	return pathError("mkdir", name, err)
}

func MkdirAll(name string, perm FileMode) error {
	if at, err := locateExisting(name); err == nil {
		if at.node.mode.IsDir() {
			return nil
		}
		return pathError("mkdir", name, syscall.ENOTDIR)
	}
	if err := MkdirAll(path.Dir(path.Clean(name)), perm); err != nil {
		return err
	}
	return Mkdir(name, perm)
}

func Remove(name string) error {
	if at, err := locateExisting(name); err == nil && len(at.node.children) > 0 {
		return pathError("remove", name, syscall.ENOTEMPTY)
	}
	return pathError("remove", name, unlink(name))
}

func RemoveAll(name string) error {
	if err := unlink(name); err != syscall.ENOENT {
		return pathError("RemoveAll", name, err)
	}
	return nil
}

func unlink(name string) error {
	at, err := locateExisting(name)
	if at.node == root {
		return syscall.EINVAL
	}
	if err == nil {
		delete(at.directory.children, at.base)
	}
	return err
}

func Rename(oldpath, newpath string) error {
	from, fromErr := locateExisting(oldpath)
	to, toErr := locate(newpath)
	err := cmp.Or(fromErr, toErr)
	switch {
	case err != nil:
	case to.node != nil && to.node.mode.IsDir():
		err = syscall.EEXIST
	case from.node == root, text.HasPrefix(absolute(newpath), absolute(oldpath)+"/"):
		err = syscall.EINVAL
	case to.node != nil && from.node.mode.IsDir():
		err = syscall.ENOTDIR
	default:
		delete(from.directory.children, from.base)
		to.put(from.node)
		return nil
	}
	return &LinkError{"rename", oldpath, newpath, err}
}
