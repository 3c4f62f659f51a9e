package os

import (
	"cmp"
	"errors"
	"internal/text"
	"io"
	"syscall"
)

func Open(name string) (*File, error)   { return OpenFile(name, O_RDONLY, 0) }
func Create(name string) (*File, error) { return OpenFile(name, O_RDWR|O_CREATE|O_TRUNC, 0o666) }

func OpenFile(name string, flag int, perm FileMode) (*File, error) {
	isExclusive := flag&O_CREATE != 0 && flag&O_EXCL != 0
	at, err := locate(name, !isExclusive)
	switch {
	case err != nil:
	case at.node == nil && flag&O_CREATE == 0:
		err = syscall.ENOENT
	case at.node == nil && text.HasSuffix(name, "/"):
		err = syscall.EISDIR
	case at.node == nil:
		at.put(newNode(perm.Perm() &^ umask))
	case isExclusive:
		err = syscall.EEXIST
	case at.node.mode.IsDir() && flag&(O_WRONLY|O_RDWR|O_CREATE|O_TRUNC) != 0:
		err = syscall.EISDIR
	case flag&O_TRUNC != 0:
		at.node.resize(0)
	}
	if err != nil {
		return nil, pathError("open", name, err)
	}
	return newFile(&cursor{node: at.node, path: at.path, appends: flag&O_APPEND != 0}, name, flag), nil
}

func ReadFile(name string) ([]byte, error) {
	f, err := Open(name)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(f)
}

func WriteFile(name string, data []byte, perm FileMode) error {
	f, err := OpenFile(name, O_WRONLY|O_CREATE|O_TRUNC, perm)
	if err == nil {
		_, err = f.Write(data)
	}
	return err
}

func TempDir() string { return cmp.Or(Getenv("TMPDIR"), "/tmp") }

var lastTemporary = 1_000_000_000

// unusedName puts a number in place of the pattern's last star, or else at its end.
func unusedName(operation, dir, pattern string) (string, error) {
	if text.Index(pattern, "/", 0) != -1 {
		return "", pathError(operation, pattern, errors.New("pattern contains path separator"))
	}
	if dir = cmp.Or(dir, TempDir()); !text.HasSuffix(dir, "/") {
		dir += "/"
	}
	before, after := pattern, ""
	if star := text.LastIndex(pattern, "*"); star != -1 {
		before, after = pattern[:star], pattern[star+1:]
	}
	for {
		lastTemporary++
		name := dir + before + text.Itoa(lastTemporary) + after
		if _, err := locateExisting(name, itself); err != nil {
			return name, nil
		}
	}
}

func CreateTemp(dir, pattern string) (*File, error) {
	name, err := unusedName("createtemp", dir, pattern)
	if err != nil {
		return nil, err
	}
	return OpenFile(name, O_RDWR|O_CREATE, 0o600)
}

func MkdirTemp(dir, pattern string) (string, error) {
	name, err := unusedName("mkdirtemp", dir, pattern)
	if _, absent := Stat(cmp.Or(dir, TempDir())); err == nil && IsNotExist(absent) {
		err = absent
	}
	if err == nil {
		err = Mkdir(name, 0o700)
	}
	if err != nil {
		return "", err
	}
	return name, nil
}
