// Package hex writes bytes as pairs of hexadecimal digits.
package hex

import (
	"errors"
	"fmt"
	"internal/blocks"
	"internal/text"
	"io"
	"strings"
)

var ErrLength = errors.New("encoding/hex: odd length hex string")

type InvalidByteError byte

func (e InvalidByteError) Error() string {
	return fmt.Sprintf("encoding/hex: invalid byte: %#U", rune(e))
}

func EncodedLen(n int) int { return 2 * n }
func DecodedLen(x int) int { return x / 2 }

func AppendEncode(dst, src []byte) []byte {
	const digits = "0123456789abcdef"
	for _, c := range src {
		dst = append(dst, digits[c/16], digits[c%16])
	}
	return dst
}

func AppendDecode(dst, src []byte) ([]byte, error) {
	for i, c := range src {
		if text.DigitValue(c) > 15 {
			return dst, InvalidByteError(c)
		}
		if i%2 == 1 {
			dst = append(dst, byte(16*text.DigitValue(src[i-1])+text.DigitValue(c)))
		}
	}
	if len(src)%2 == 1 {
		return dst, ErrLength
	}
	return dst, nil
}

func Encode(dst, src []byte) int            { return copy(dst[:2*len(src):len(dst)], AppendEncode(nil, src)) }
func EncodeToString(src []byte) string      { return string(AppendEncode(nil, src)) }
func DecodeString(s string) ([]byte, error) { return AppendDecode([]byte{}, []byte(s)) }

func Decode(dst, src []byte) (int, error) {
	decoded, err := AppendDecode(nil, src)
	return copy(dst[:len(decoded):len(dst)], decoded), err
}

func NewEncoder(w io.Writer) io.Writer {
	return &blocks.Writer{Sink: w, Size: 1, Encode: func(plain []byte) []byte { return AppendEncode(nil, plain) }}
}

func NewDecoder(r io.Reader) io.Reader {
	return &blocks.Reader{Source: r, Size: 2, Decode: func(encoded []byte, _ bool) ([]byte, error) {
		decoded, err := AppendDecode(nil, encoded)
		if err == ErrLength {
			err = io.ErrUnexpectedEOF
		}
		return decoded, err
	}}
}

const bytesPerLine = 16

func Dumper(w io.Writer) io.WriteCloser {
	offset := 0
	return &dumper{Writer: blocks.Writer{Sink: w, Size: bytesPerLine, Encode: func(plain []byte) (dump []byte) {
		for len(plain) > 0 {
			line := plain[:min(len(plain), bytesPerLine)]
			half := min(len(line), bytesPerLine/2)
			dump = fmt.Appendf(dump, "%08x  % -23x  % -23x  |", offset, line[:half], line[half:])
			for _, c := range line {
				if c < ' ' || c > '~' {
					c = '.'
				}
				dump = append(dump, c)
			}
			dump, plain, offset = append(dump, "|\n"...), plain[len(line):], offset+len(line)
		}
		return dump
	}}}
}

type dumper struct {
	blocks.Writer
	closed bool
}

func (d *dumper) Write(p []byte) (int, error) {
	if d.closed {
		return 0, errors.New("encoding/hex: dumper closed")
	}
	return d.Writer.Write(p)
}

func (d *dumper) Close() error {
	d.closed = true
	return d.Writer.Close()
}

func Dump(data []byte) string {
	var dump strings.Builder
	dumper := Dumper(&dump)
	dumper.Write(data)
	dumper.Close()
	return dump.String()
}
