package os

import (
	"syscall"
	"time"
)

func (n *node) setMode(mode FileMode) {
	const settable = ModePerm | ModeSetuid | ModeSetgid | ModeSticky
	n.mode = n.mode&^settable | mode&settable
}

func Chmod(name string, mode FileMode) error {
	at, err := locateExisting(name, through)
	if err == nil {
		at.node.setMode(mode)
	}
	return pathError("chmod", name, err)
}

func (f *File) Chmod(mode FileMode) error {
	c, err := f.seekable("chmod")
	if err == nil {
		c.node.setMode(mode)
	}
	return err
}

// Chtimes has no use for the time of access, which nothing reports.
func Chtimes(name string, atime time.Time, mtime time.Time) error {
	at, err := locateExisting(name, through)
	if err == nil && !mtime.IsZero() {
		at.node.modified = mtime.Local()
	}
	return pathError("chtimes", name, err)
}

func Truncate(name string, size int64) error {
	at, err := locateExisting(name, through)
	switch {
	case size < 0:
		err = syscall.EINVAL
	case err != nil:
	case at.node.mode.IsDir():
		err = syscall.EISDIR
	default:
		at.node.resize(int(size))
	}
	return pathError("truncate", name, err)
}

// Files have no owners, so changing one only needs the file to be there.
func Chown(name string, uid, gid int) error {
	_, err := stat("chown", name, through)
	return err
}

func Lchown(name string, uid, gid int) error {
	_, err := stat("lchown", name, itself)
	return err
}

func (f *File) Chown(uid, gid int) error { return f.refusal("chown") }
