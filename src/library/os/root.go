package os

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"syscall"
	"time"
)

// A Root finds a name itself, without leaving its directory, and hands what it found to the
// function for the whole disk.
type Root struct {
	name   string
	top    *place
	closed bool
}

func OpenRoot(name string) (*Root, error) {
	at, err := locateDirectory(name)
	if err != nil {
		return nil, pathError("open", name, err)
	}
	return &Root{name: name, top: &place{path: at.path, node: at.node}}, nil
}

func OpenInRoot(dir, name string) (*File, error) {
	r, err := OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	return r.Open(name)
}

func (r *Root) Name() string { return r.name }

func (r *Root) Close() error {
	r.closed = true
	return nil
}

// pathOf finds a directory that has been moved, below n of the given name. It is empty if that is gone.
func (n *node) pathOf(wanted *node, name string) string {
	if n == wanted {
		return name
	}
	for base, child := range n.children {
		if found := child.pathOf(wanted, path.Join(name, base)); found != "" {
			return found
		}
	}
	return ""
}

func (r *Root) resolve(name string, through bool) (string, error) {
	if r.closed {
		return "", ErrClosed
	}
	if at, _ := locate(r.top.path, itself); at.node != r.top.node {
		if r.top.path = root.pathOf(r.top.node, "/"); r.top.path == "" {
			return "", syscall.ENOENT
		}
	}
	at, err := (&walker{isConfined: true}).walk(r.top, name, through)
	if err != nil {
		return "", err
	}
	return at.path, nil
}

func get[T any](r *Root, operation, name string, through bool, use func(found string) (T, error)) (result T, err error) {
	found, err := r.resolve(name, through)
	if err == nil {
		result, err = use(found)
	}
	return result, pathError(operation, name, cause(err))
}

func (r *Root) do(operation, name string, through bool, use func(found string) error) error {
	_, err := get(r, operation, name, through, func(found string) (bool, error) { return true, use(found) })
	return err
}

func (r *Root) doWithTwo(operation, oldname, newname string, use func(old, new string) error) error {
	old, oldErr := r.resolve(oldname, itself)
	new, err := r.resolve(newname, itself)
	if err = cmp.Or(oldErr, err); err == nil {
		err = cause(use(old, new))
	}
	return linkError(operation, oldname, newname, err)
}

func (r *Root) Open(name string) (*File, error) { return r.OpenFile(name, O_RDONLY, 0) }
func (r *Root) Create(name string) (*File, error) {
	return r.OpenFile(name, O_RDWR|O_CREATE|O_TRUNC, 0o666)
}

func (r *Root) OpenFile(name string, flag int, perm FileMode) (*File, error) {
	if perm != perm.Perm() {
		return nil, pathError("openat", name, errMode)
	}
	f, err := get(r, "openat", name, flag&O_EXCL == 0, func(found string) (*File, error) { return OpenFile(found, flag, perm) })
	if err == nil {
		f.name = r.name + "/" + name
	}
	return f, err
}

func (r *Root) OpenRoot(name string) (*Root, error) {
	inner, err := get(r, "openat", name, through, OpenRoot)
	if err == nil {
		inner.name = r.name + "/" + name
	}
	return inner, err
}

func (r *Root) Stat(name string) (FileInfo, error) {
	return get(r, "statat", name, through, func(found string) (FileInfo, error) {
		at, err := locateExisting(found, itself)
		if err != nil {
			return nil, err
		}
		return at.node.info(name), nil
	})
}

func (r *Root) Lstat(name string) (FileInfo, error) { return get(r, "statat", name, itself, Lstat) }
func (r *Root) Readlink(name string) (string, error) {
	return get(r, "readlinkat", name, itself, Readlink)
}
func (r *Root) ReadFile(name string) ([]byte, error) {
	return get(r, "openat", name, through, ReadFile)
}
func (r *Root) Rename(oldname, newname string) error {
	return r.doWithTwo("renameat", oldname, newname, Rename)
}
func (r *Root) Link(oldname, newname string) error {
	return r.doWithTwo("linkat", oldname, newname, Link)
}

func (r *Root) remove(operation, name string, remove func(string) error) error {
	return r.do(operation, name, itself, func(found string) error {
		if found == r.top.path || endsInDot(name) {
			return syscall.EINVAL
		}
		return remove(found)
	})
}

func (r *Root) Remove(name string) error { return r.remove("removeat", name, Remove) }

func (r *Root) RemoveAll(name string) error {
	if err := r.remove("RemoveAll", name, RemoveAll); !IsNotExist(err) {
		return err
	}
	return nil
}

func (r *Root) WriteFile(name string, data []byte, perm FileMode) error {
	return r.do("openat", name, through, func(found string) error { return WriteFile(found, data, perm) })
}

var errMode = errors.New("unsupported file mode")

func (r *Root) Mkdir(name string, perm FileMode) error {
	if perm != perm.Perm() {
		return pathError("mkdirat", name, errMode)
	}
	return r.do("mkdirat", name, itself, func(found string) error { return Mkdir(found, perm) })
}

func (r *Root) MkdirAll(name string, perm FileMode) error {
	if perm != perm.Perm() {
		return pathError("mkdirat", name, errMode)
	}
	return eachPrefix(name, func(prefix string) error {
		return r.do("mkdirat", prefix, through, func(found string) error { return ensureDirectory(found, perm) })
	})
}

func (r *Root) Symlink(oldname, newname string) error {
	err := r.do("symlinkat", newname, itself, func(found string) error { return Symlink(oldname, found) })
	return linkError("symlinkat", oldname, newname, cause(err))
}

func (r *Root) Chmod(name string, mode FileMode) error {
	return r.do("chmodat", name, through, func(found string) error { return Chmod(found, mode) })
}

func (r *Root) Chown(name string, uid, gid int) error {
	return r.do("chownat", name, through, func(found string) error { return Chown(found, uid, gid) })
}

func (r *Root) Lchown(name string, uid, gid int) error {
	return r.do("lchownat", name, itself, func(found string) error { return Lchown(found, uid, gid) })
}

func (r *Root) Chtimes(name string, atime time.Time, mtime time.Time) error {
	return r.do("chtimesat", name, through, func(found string) error { return Chtimes(found, atime, mtime) })
}

func (r *Root) FS() fs.FS { return rootFS{r} }

type rootFS struct{ root *Root }

func ifValid[T any](operation, name string, use func(string) (T, error)) (none T, err error) {
	if !fs.ValidPath(name) {
		return none, pathError(operation, name, ErrInvalid)
	}
	return use(name)
}

func (s rootFS) Open(name string) (fs.File, error)   { return asFile(ifValid("open", name, s.root.Open)) }
func (s rootFS) Stat(name string) (FileInfo, error)  { return ifValid("stat", name, s.root.Stat) }
func (s rootFS) Lstat(name string) (FileInfo, error) { return ifValid("lstat", name, s.root.Lstat) }
func (s rootFS) ReadLink(name string) (string, error) {
	return ifValid("readlink", name, s.root.Readlink)
}
func (s rootFS) ReadFile(name string) ([]byte, error) {
	return ifValid("readfile", name, s.root.ReadFile)
}

func (s rootFS) ReadDir(name string) ([]DirEntry, error) {
	return ifValid("readdir", name, func(name string) ([]DirEntry, error) { return get(s.root, "openat", name, through, ReadDir) })
}
