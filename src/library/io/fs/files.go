package fs

import (
	"internal/text"
	"time"
)

type FileMode uint32

const (
	ModeDir FileMode = 1 << (31 - iota)
	ModeAppend
	ModeExclusive
	ModeTemporary
	ModeSymlink
	ModeDevice
	ModeNamedPipe
	ModeSocket
	ModeSetuid
	ModeSetgid
	ModeCharDevice
	ModeSticky
	ModeIrregular

	ModeType          = ModeDir | ModeSymlink | ModeNamedPipe | ModeSocket | ModeDevice | ModeCharDevice | ModeIrregular
	ModePerm FileMode = 0o777
)

func (m FileMode) IsDir() bool     { return m&ModeDir != 0 }
func (m FileMode) IsRegular() bool { return m.Type() == 0 }
func (m FileMode) Perm() FileMode  { return m & ModePerm }
func (m FileMode) Type() FileMode  { return m & ModeType }

func (m FileMode) String() string {
	letters := ""
	for i, letter := range "dalTLDpSugct?" {
		if m&(ModeDir>>i) != 0 {
			letters += string(letter)
		}
	}
	if letters == "" {
		letters = "-"
	}
	for i, letter := range "rwxrwxrwx" {
		if m&(0o400>>i) == 0 {
			letter = '-'
		}
		letters += string(letter)
	}
	return letters
}

type FileInfo interface {
	Name() string
	Size() int64
	Mode() FileMode
	ModTime() time.Time
	IsDir() bool
	Sys() any
}

type DirEntry interface {
	Name() string
	IsDir() bool
	Type() FileMode
	Info() (FileInfo, error)
}

type File interface {
	Stat() (FileInfo, error)
	Read([]byte) (int, error)
	Close() error
}

type ReadDirFile interface {
	File
	ReadDir(n int) ([]DirEntry, error)
}

type infoEntry struct{ FileInfo }

func (e infoEntry) Type() FileMode          { return e.Mode().Type() }
func (e infoEntry) Info() (FileInfo, error) { return e.FileInfo, nil }
func (e infoEntry) String() string          { return FormatDirEntry(e) }

func FileInfoToDirEntry(info FileInfo) DirEntry {
	if info == nil {
		return nil
	}
	return infoEntry{info}
}

func FormatDirEntry(dir DirEntry) string {
	mode := dir.Type().String()
	return mode[:len(mode)-len("rwxrwxrwx")] + " " + listedName(dir.Name(), dir.IsDir())
}

func FormatFileInfo(info FileInfo) string {
	size, modified := text.FormatInt(info.Size(), 10), info.ModTime().Format(time.DateTime)
	return info.Mode().String() + " " + size + " " + modified + " " + listedName(info.Name(), info.IsDir())
}

func listedName(name string, isDir bool) string {
	if isDir {
		return name + "/"
	}
	return name
}
