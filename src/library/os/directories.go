package os

import (
	"cmp"
	"internal/text"
	"io/fs"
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
	at, err := locateDirectory(dir)
	if err == nil {
		workingDirectory = at.path
	}
	return pathError("chdir", dir, err)
}

func (f *File) Chdir() error {
	c, err := f.seekable("chdir")
	if err != nil {
		return err
	}
	return pathError("chdir", f.name, cause(Chdir(c.path)))
}

func Stat(name string) (FileInfo, error)  { return stat("stat", name, through) }
func Lstat(name string) (FileInfo, error) { return stat("lstat", name, itself) }

func stat(operation, name string, through bool) (FileInfo, error) {
	at, err := locateExisting(name, through)
	if err != nil {
		return nil, pathError(operation, name, err)
	}
	return at.node.info(name), nil
}

func Mkdir(name string, perm FileMode) error {
	return pathError("mkdir", name, create(name, newNode(ModeDir|perm.Perm()&^umask)))
}

func MkdirAll(name string, perm FileMode) error {
	return eachPrefix(name, func(prefix string) error { return ensureDirectory(prefix, perm) })
}

// eachPrefix visits the directories that a name leads through, and then the name, up to the first error.
func eachPrefix(name string, visit func(prefix string) error) error {
	for end := 1; end < len(name); end++ {
		if name[end] == '/' {
			if err := visit(name[:end]); err != nil {
				return err
			}
		}
	}
	return visit(name)
}

func ensureDirectory(name string, perm FileMode) error {
	_, err := locateDirectory(name)
	if err == syscall.ENOENT || err == syscall.ELOOP {
		return Mkdir(name, perm)
	}
	return pathError("mkdir", name, err)
}

func Remove(name string) error {
	if at, err := locateExisting(name, itself); err == nil && len(at.node.children) > 0 {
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

func endsInDot(name string) bool { return text.HasSuffix("/"+name, "/.") }

func unlink(name string) error {
	at, err := locateExisting(name, itself)
	if at.node == root || endsInDot(name) {
		return syscall.EINVAL
	}
	if err == nil {
		at.remove()
	}
	return err
}

func Rename(oldpath, newpath string) error {
	from, fromErr := locateExisting(oldpath, itself)
	to, toErr := locate(newpath, itself)
	err := cmp.Or(fromErr, toErr)
	switch {
	case err != nil:
	case to.node != nil && to.node.mode.IsDir():
		err = syscall.EEXIST
	case from.node == root, text.HasPrefix(to.path, from.path+"/"):
		err = syscall.EINVAL
	case to.node != nil && from.node.mode.IsDir():
		err = syscall.ENOTDIR
	case to.node != from.node:
		from.remove()
		to.put(from.node)
	}
	return linkError("rename", oldpath, newpath, err)
}
