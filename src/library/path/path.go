// Package path works on paths that are separated by slashes.
package path

import (
	"cmp"
	"strings"
)

func IsAbs(path string) bool { return strings.HasPrefix(path, "/") }

func Clean(path string) string {
	var kept []string
	for _, name := range strings.Split(path, "/") {
		switch last := len(kept) - 1; {
		case name == ".." && last >= 0 && kept[last] != "..":
			kept = kept[:last]
		case name != "" && name != "." && (name != ".." || !IsAbs(path)):
			kept = append(kept, name)
		}
	}
	if IsAbs(path) {
		return "/" + strings.Join(kept, "/")
	}
	return cmp.Or(strings.Join(kept, "/"), ".")
}

func Join(elem ...string) string {
	for i, first := range elem {
		if first != "" {
			return Clean(strings.Join(elem[i:], "/"))
		}
	}
	return ""
}

func Split(path string) (dir, file string) {
	cut := strings.LastIndex(path, "/") + 1
	return path[:cut], path[cut:]
}

func Dir(path string) string { return Clean(path[:strings.LastIndex(path, "/")+1]) }

func Base(path string) string {
	if path == "" {
		return "."
	}
	_, file := Split(strings.TrimRight(path, "/"))
	return cmp.Or(file, "/")
}

func Ext(path string) string {
	if dot := strings.LastIndex(path, "."); dot > strings.LastIndex(path, "/") {
		return path[dot:]
	}
	return ""
}
