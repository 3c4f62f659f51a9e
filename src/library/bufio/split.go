package bufio

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

func ScanBytes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) == 0 {
		return 0, nil, nil
	}
	return 1, data[:1], nil
}

func ScanRunes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) == 0 || !atEOF && !utf8.FullRune(data) {
		return 0, nil, nil
	}
	r, size := utf8.DecodeRune(data)
	if r == utf8.RuneError {
		return size, []byte(string(r)), nil
	}
	return size, data[:size], nil
}

func withoutReturn(line []byte) []byte {
	if last := len(line) - 1; last >= 0 && line[last] == '\r' {
		return line[:last]
	}
	return line
}

func ScanLines(data []byte, atEOF bool) (advance int, token []byte, err error) {
	switch newline := slices.Index(data, '\n'); {
	case newline != -1:
		return newline + 1, withoutReturn(data[:newline]), nil
	case atEOF && len(data) > 0:
		return len(data), withoutReturn(data), nil
	}
	return 0, nil, nil
}

func ScanWords(data []byte, atEOF bool) (advance int, token []byte, err error) {
	start := 0
	for at := 0; at < len(data); {
		r, size := utf8.DecodeRune(data[at:])
		if unicode.IsSpace(r) {
			if at > start {
				return at + size, data[start:at], nil
			}
			start += size
		}
		at += size
	}
	if atEOF && start < len(data) {
		return len(data), data[start:], nil
	}
	return start, nil, nil
}
