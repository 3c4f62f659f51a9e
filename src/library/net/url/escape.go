package url

import (
	"internal/text"
	"strconv"
	"strings"
)

// What each part of a URL leaves unescaped, besides letters, digits and "-._~".
const (
	inQuery    = ""
	inSegment  = "$&+:=@"
	inUser     = "$&+,;="
	inPath     = inSegment + ",/;"
	inFragment = inPath + "?!()*"
	inHost     = `!$&'()*+,;=:[]<>"`
	// These may also stay in a path or fragment that came with them.
	tolerated = "!'()*[]%"
)

type EscapeError string

func (e EscapeError) Error() string { return "invalid URL escape " + strconv.Quote(string(e)) }

type InvalidHostError string

func (e InvalidHostError) Error() string {
	return "invalid character " + strconv.Quote(string(e)) + " in host name"
}

func isPlain(c byte, kept string) bool {
	return text.DigitValue(c) < 36 || strings.IndexByte("-._~", c) != -1 || strings.IndexByte(kept, c) != -1
}

func escape(s, kept string) (escaped string) {
	for _, c := range []byte(s) {
		if isPlain(c, kept) {
			escaped += text.Byte(c)
		} else {
			escaped += "%" + text.UpperASCII(text.FormatInt(0x100+int64(c), 16)[1:])
		}
	}
	return escaped
}

func PathEscape(s string) string  { return escape(s, inSegment) }
func QueryEscape(s string) string { return strings.ReplaceAll(escape(s, inQuery), "%20", "+") }

func PathUnescape(s string) (string, error) { return unescape(s, "+") }

func QueryUnescape(s string) (string, error) { return unescape(s, " ") }

func unescape(s, plus string) (plain string, err error) {
	for {
		before, after, found := strings.Cut(s, "%")
		if plain += strings.ReplaceAll(before, "+", plus); !found {
			return plain, nil
		}
		if len(after) < 2 || text.DigitValue(after[0]) > 15 || text.DigitValue(after[1]) > 15 {
			return "", EscapeError("%" + after[:min(2, len(after))])
		}
		plain, s = plain+text.Byte(byte(text.DigitValue(after[0])*16+text.DigitValue(after[1]))), after[2:]
	}
}

// decoded also gives the written form back, if escaping anew would give another.
func decoded(written, kept string) (plain, raw string, err error) {
	if plain, err = PathUnescape(written); escape(plain, kept) != written {
		raw = written
	}
	return plain, raw, err
}

// encoded prefers the written form while it is a valid one for plain.
func encoded(plain, raw, kept string) string {
	if meant, err := PathUnescape(raw); err == nil && meant == plain && escape(raw, kept+tolerated) == raw {
		return raw
	}
	return escape(plain, kept)
}
