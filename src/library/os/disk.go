package os

import (
	"path"
	"syscall"
	"time"
)

// A node is a file, directory or link of the disk, which is in memory and lasts for one run.
type node struct {
	mode     FileMode
	modified time.Time
	// For a symbolic link, its target.
	data     []byte
	children map[string]*node
}

const umask = 0o022

// The snippet's files lie in a folder of their own, so that listing it shows nothing else.
const filesFolder = "/play"

var (
	root             = newDisk()
	workingDirectory = startingDirectory()
)

// dataFile gives the path and content of one of the snippet's other files. Past the last, the path is empty.
func dataFile(index int) (name, content string)

// dataFolder is where among those files the program starts.
func dataFolder() string

func startingDirectory() string {
	if first, _ := dataFile(0); first == "" {
		return "/"
	}
	return path.Join(filesFolder, dataFolder())
}

func newDisk() *node {
	top := newNode(ModeDir | 0o755)
	top.children["tmp"] = newNode(ModeDir | 0o777)
	top.folder("/dev").children["null"] = newNode(ModeDevice | ModeCharDevice | 0o666)
	top.folder(startingDirectory())
	for i := 0; ; i++ {
		name, content := dataFile(i)
		if name == "" {
			return top
		}
		file := newNode(0o644)
		file.data = []byte(content)
		top.folder(path.Join(filesFolder, path.Dir(name))).children[path.Base(name)] = file
	}
}

// folder makes what is missing of a clean path from the root n.
func (n *node) folder(name string) *node {
	if name == "/" {
		return n
	}
	siblings, base := n.folder(path.Dir(name)).children, path.Base(name)
	if siblings[base] == nil {
		siblings[base] = newNode(ModeDir | 0o755)
	}
	return siblings[base]
}

func newNode(mode FileMode) *node {
	return &node{mode: mode, modified: time.Now().Round(0), children: map[string]*node{}}
}

func (n *node) resize(size int) {
	n.data = append(n.data[:min(size, len(n.data))], make([]byte, max(size-len(n.data), 0))...)
	n.modified = time.Now().Round(0)
}

// A cursor is the stream of a file on the disk.
type cursor struct {
	node    *node
	path    string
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
