package json

import (
	"internal/text"
	"strings"
	"unicode/utf8"
)

func unicodeEscape(r rune) string { return `\u` + text.FormatInt(int64(r)+0x10000, 16)[1:] }

func quote(s string, forHTML bool) string {
	if isPlain(s) {
		return `"` + s + `"`
	}
	written, copied := `"`, 0
	for at, r := range s {
		escape, size := "", 1
		switch {
		case r == '"', r == '\\', '\b' <= r && r <= '\r' && r != '\v':
			escape = `\` + text.Byte(escapeLetters[strings.IndexByte(escapedBytes, byte(r))])
		case r < ' ', forHTML && (r == '<' || r == '>' || r == '&'):
			escape = unicodeEscape(r)
		case r == utf8.RuneError && !strings.HasPrefix(s[at:], "\uFFFD"):
			escape = "\uFFFD"
		case r == '\u2028', r == '\u2029':
			escape, size = unicodeEscape(r), 3
		default:
			continue
		}
		written, copied = written+s[copied:at]+escape, at+size
	}
	return written + s[copied:] + `"`
}
