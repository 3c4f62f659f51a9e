package os

import (
	"errors"
	"internal/text"
)

// Each is "key=value". A program starts with none.
var environment []string

func find(key string) int {
	for i, variable := range environment {
		if variable[:text.Index(variable, "=", 0)] == key {
			return i
		}
	}
	return -1
}

func Environ() []string { return append([]string{}, environment...) }

func Clearenv() { environment = nil }

func LookupEnv(key string) (string, bool) {
	if at := find(key); at != -1 {
		return environment[at][len(key)+1:], true
	}
	return "", false
}

func Getenv(key string) string {
	value, _ := LookupEnv(key)
	return value
}

func Setenv(key, value string) error {
	if key == "" || text.Index(key, "=", 0) != -1 || text.Index(key+value, "\x00", 0) != -1 {
		return NewSyscallError("setenv", ErrInvalid)
	}
	if at := find(key); at != -1 {
		environment[at] = key + "=" + value
	} else {
		environment = append(environment, key+"="+value)
	}
	return nil
}

func Unsetenv(key string) error {
	if at := find(key); at != -1 {
		environment = append(environment[:at], environment[at+1:]...)
	}
	return nil
}

func UserHomeDir() (string, error) {
	if home := Getenv("HOME"); home != "" {
		return home, nil
	}
	return "", errors.New("$HOME is not defined")
}

func UserCacheDir() (string, error)  { return userDirectory("XDG_CACHE_HOME", "/.cache") }
func UserConfigDir() (string, error) { return userDirectory("XDG_CONFIG_HOME", "/.config") }

func userDirectory(variable, inHome string) (string, error) {
	switch named, home := Getenv(variable), Getenv("HOME"); {
	case text.HasPrefix(named, "/"):
		return named, nil
	case named != "":
		return "", errors.New("path in $" + variable + " is relative")
	case home != "":
		return home + inHome, nil
	}
	return "", errors.New("neither $" + variable + " nor $HOME are defined")
}

func ExpandEnv(s string) string { return Expand(s, Getenv) }

func Expand(s string, mapping func(string) string) string {
	expanded := ""
	for {
		dollar := text.Index(s, "$", 0)
		if dollar == -1 || dollar == len(s)-1 {
			return expanded + s
		}
		name, size := reference(s[dollar+1:])
		switch expanded += s[:dollar]; {
		case name != "":
			expanded += mapping(name)
		case size == 0:
			expanded += "$"
		}
		s = s[dollar+1+size:]
	}
}

// reference reads what follows a dollar sign. A malformed one has a size but no name.
func reference(s string) (name string, size int) {
	if s[0] == '{' {
		if end := text.Index(s, "}", 0); end != -1 {
			return s[1:end], end + 1
		}
		return "", 1
	}
	if text.Index("*#$@!?-0123456789", s[:1], 0) != -1 {
		return s[:1], 1
	}
	for size < len(s) && (s[size] == '_' || text.DigitValue(s[size]) < 36) {
		size++
	}
	return s[:size], size
}
