package os

import "syscall"

func linkError(operation, oldname, newname string, err error) error {
	if err == nil {
		return nil
	}
	return &LinkError{operation, oldname, newname, err}
}

func Symlink(oldname, newname string) error {
	if oldname == "" {
		return linkError("symlink", oldname, newname, syscall.ENOENT)
	}
	link := newNode(ModeSymlink | ModePerm)
	link.data = []byte(oldname)
	return linkError("symlink", oldname, newname, create(newname, link))
}

func Link(oldname, newname string) error {
	at, err := locateExisting(oldname, itself)
	if taken, _ := locate(newname, itself); err == nil && at.node.mode.IsDir() && taken.node == nil {
		err = syscall.EPERM
	} else if err == nil {
		err = create(newname, at.node)
	}
	return linkError("link", oldname, newname, err)
}

func Readlink(name string) (string, error) {
	at, err := locateExisting(name, itself)
	if err == nil && at.node.mode&ModeSymlink == 0 {
		err = syscall.EINVAL
	}
	if err != nil {
		return "", pathError("readlink", name, err)
	}
	return string(at.node.data), nil
}
