package os

import (
	"errors"
	"internal/text"
	"path"
	"syscall"
)

// A place is where a name leads: an entry of a directory, which need not exist.
type place struct {
	// Nil where a walk may not go higher.
	above *place
	// From the top of the disk, with no link in it.
	path string
	node *node
}

func (p *place) put(n *node) { p.node, p.above.node.children[path.Base(p.path)] = n, n }
func (p *place) remove()     { delete(p.above.node.children, path.Base(p.path)) }

// As many as Linux follows in one name.
const mostLinks = 40

var errEscapes = errors.New("path escapes from parent")

type walker struct {
	// Leaving the top is then an error.
	isConfined bool
	links      int
}

// walk goes from a directory along a name. A link at its end is followed only if it is to go through.
func (w *walker) walk(at *place, name string, through bool) (_ *place, err error) {
	switch {
	case name == "":
		return nil, syscall.ENOENT
	case text.Index(name, "\x00", 0) != -1:
		return nil, syscall.EINVAL
	case name[0] == '/' && w.isConfined:
		return nil, errEscapes
	case name[0] == '/':
		at = &place{path: "/", node: root}
	}
	for rest := name; rest != "" && err == nil; {
		end := text.Index(rest+"/", "/", 0)
		if end > 0 {
			at, err = w.step(at, rest[:end], through || end < len(rest))
		}
		rest = rest[min(end+1, len(rest)):]
	}
	if err == nil && text.HasSuffix(name, "/") && at.node != nil && !at.node.mode.IsDir() {
		err = syscall.ENOTDIR
	}
	return at, err
}

func (w *walker) step(from *place, element string, through bool) (*place, error) {
	switch {
	case from.node == nil:
		return nil, syscall.ENOENT
	case !from.node.mode.IsDir():
		return nil, syscall.ENOTDIR
	case element == ".." && from.above != nil:
		return from.above, nil
	case element == ".." && w.isConfined:
		return nil, errEscapes
	case element == ".." || element == ".":
		return from, nil
	}
	n := from.node.children[element]
	if n == nil || !through || n.mode&ModeSymlink == 0 {
		return &place{from, path.Join(from.path, element), n}, nil
	}
	if w.links++; w.links > mostLinks {
		return nil, syscall.ELOOP
	}
	return w.walk(from, string(n.data), true)
}

// What a name means if it ends in a link.
const (
	itself  = false
	through = true
)

// locate never returns a nil place.
func locate(name string, through bool) (*place, error) {
	if name != "" && name[0] != '/' {
		name = workingDirectory + "/" + name
	}
	at, err := new(walker).walk(nil, name, through)
	if err != nil {
		return &place{}, err
	}
	return at, nil
}

func locateExisting(name string, through bool) (*place, error) {
	at, err := locate(name, through)
	if err == nil && at.node == nil {
		return at, syscall.ENOENT
	}
	return at, err
}

func locateDirectory(name string) (*place, error) {
	at, err := locateExisting(name, through)
	if err == nil && !at.node.mode.IsDir() {
		err = syscall.ENOTDIR
	}
	return at, err
}

// create puts a node under a name that is not taken.
func create(name string, n *node) error {
	at, err := locate(name, itself)
	if at.node != nil {
		return syscall.EEXIST
	}
	if err == nil {
		at.put(n)
	}
	return err
}
