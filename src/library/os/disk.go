package os

import (
	"internal/text"
	"path"
	"syscall"
	"time"
)

// A node is a file or directory of the disk, which is in memory and lasts for one run.
type node struct {
	mode     FileMode
	modified time.Time
	data     []byte
	children map[string]*node
}

const umask = 0o022

var (
	root             = newDisk()
	workingDirectory = "/"
)

func absolute(name string) string {
	if path.IsAbs(name) {
		return path.Clean(name)
	}
	return path.Join(workingDirectory, name)
}

func newDisk() *node {
	top, devices := newNode(ModeDir|0o755), newNode(ModeDir|0o755)
	top.children["tmp"], top.children["dev"] = newNode(ModeDir|0o777), devices
	devices.children["null"] = newNode(ModeDevice | ModeCharDevice | 0o666)
	return top
}

func newNode(mode FileMode) *node {
	return &node{mode: mode, modified: time.Now().Round(0), children: map[string]*node{}}
}

// A place is where a name leads: an entry of a directory, which need not exist.
type place struct {
	directory *node
	base      string
	node      *node
}

func locate(name string) (place, error) {
	if name == "" {
		return place{}, syscall.ENOENT
	}
	at := place{node: root}
	for rest := absolute(name)[1:]; rest != ""; {
		if at.node == nil {
			return place{}, syscall.ENOENT
		}
		if !at.node.mode.IsDir() {
			return place{}, syscall.ENOTDIR
		}
		end := text.Index(rest+"/", "/", 0)
		at = place{at.node, rest[:end], at.node.children[rest[:end]]}
		rest = rest[min(end+1, len(rest)):]
	}
	return at, nil
}

func locateExisting(name string) (place, error) {
	at, err := locate(name)
	if err == nil && at.node == nil {
		return at, syscall.ENOENT
	}
	return at, err
}

func (p *place) put(n *node) { p.node, p.directory.children[p.base] = n, n }

func (n *node) resize(size int) {
	n.data = append(n.data[:min(size, len(n.data))], make([]byte, max(size-len(n.data), 0))...)
	n.modified = time.Now().Round(0)
}

// A cursor is the stream of a file on the disk.
type cursor struct {
	node    *node
	at      int
	appends bool
}

func (c *cursor) read(b []byte) (int, error) {
	if c.node.mode.IsDir() {
		return 0, syscall.EISDIR
	}
	n := copy(b, c.node.data[min(c.at, len(c.node.data)):])
	c.at += n
	return n, nil
}

func (c *cursor) write(s string) error {
	if s == "" || c.node.mode&ModeDevice != 0 {
		return nil
	}
	if c.appends {
		c.at = len(c.node.data)
	}
	c.node.resize(max(c.at+len(s), len(c.node.data)))
	c.at += copy(c.node.data[c.at:], s)
	return nil
}

func (*cursor) release() {}

type fileStat struct {
	name     string
	size     int64
	mode     FileMode
	modified time.Time
	node     *node
}

func SameFile(fi1, fi2 FileInfo) bool {
	a, _ := fi1.(*fileStat)
	b, _ := fi2.(*fileStat)
	return a != nil && b != nil && a.node == b.node
}

func (n *node) info(name string) FileInfo {
	return &fileStat{path.Base(name), int64(len(n.data)), n.mode, n.modified, n}
}

func (s *fileStat) Name() string       { return s.name }
func (s *fileStat) Size() int64        { return s.size }
func (s *fileStat) Mode() FileMode     { return s.mode }
func (s *fileStat) ModTime() time.Time { return s.modified }
func (s *fileStat) IsDir() bool        { return s.mode.IsDir() }
func (s *fileStat) Sys() any           { return nil }
