// Package utf8 converts between runes and their UTF-8 bytes.
package utf8

const (
	RuneError = '\uFFFD'
	RuneSelf  = 0x80
	MaxRune   = '\U0010FFFF'
	UTFMax    = 4
)

func RuneStart(b byte) bool { return b < 0x80 || b >= 0xC0 }

func ValidRune(r rune) bool { return 0 <= r && r <= MaxRune && (r < 0xD800 || r > 0xDFFF) }

func RuneLen(r rune) int {
	switch {
	case !ValidRune(r):
		return -1
	case r >= 0x10000:
		return 4
	case r >= 0x800:
		return 3
	case r >= RuneSelf:
		return 2
	}
	return 1
}

func DecodeRuneInString(s string) (r rune, size int) {
	// The language decodes already; what is left is to tell an error from an encoded U+FFFD.
	for _, r := range s {
		if r == RuneError && (len(s) < 3 || s[:3] != "\uFFFD") {
			return r, 1
		}
		return r, RuneLen(r)
	}
	return RuneError, 0
}

func DecodeRune(p []byte) (r rune, size int) {
	if len(p) > 0 && p[0] < RuneSelf {
		return rune(p[0]), 1
	}
	return DecodeRuneInString(string(p[:min(len(p), UTFMax)]))
}

func DecodeLastRuneInString(s string) (r rune, size int) {
	for back := 1; back <= min(len(s), UTFMax); back++ {
		if RuneStart(s[len(s)-back]) {
			if r, size = DecodeRuneInString(s[len(s)-back:]); size == back {
				return r, size
			}
			break
		}
	}
	return RuneError, min(len(s), 1)
}

func DecodeLastRune(p []byte) (r rune, size int) {
	return DecodeLastRuneInString(string(p[max(0, len(p)-UTFMax):]))
}

// FullRuneInString is false when more bytes could still make s a valid rune.
func FullRuneInString(s string) bool {
	if s == "" {
		return false
	}
	if len(s) >= UTFMax || s[0] < RuneSelf {
		return true
	}
	// Every lead byte allows the lowest or the highest continuation byte.
	_, withLowest := DecodeRuneInString(s + "\x80\x80\x80")
	_, withHighest := DecodeRuneInString(s + "\xBF\xBF\xBF")
	return max(withLowest, withHighest) <= len(s)
}

func FullRune(p []byte) bool { return FullRuneInString(string(p[:min(len(p), UTFMax)])) }

func AppendRune(p []byte, r rune) []byte {
	if 0 <= r && r < RuneSelf {
		return append(p, byte(r))
	}
	return append(p, string(r)...)
}

func EncodeRune(p []byte, r rune) int {
	encoded := string(r)
	_ = p[len(encoded)-1] // Panics before anything is written.
	return copy(p, encoded)
}

func RuneCountInString(s string) (n int) {
	for range s {
		n++
	}
	return n
}

func RuneCount(p []byte) int { return RuneCountInString(string(p)) }

func ValidString(s string) bool {
	for at, r := range s {
		if r == RuneError {
			if _, size := DecodeRuneInString(s[at:]); size == 1 {
				return false
			}
		}
	}
	return true
}

func Valid(p []byte) bool { return ValidString(string(p)) }
