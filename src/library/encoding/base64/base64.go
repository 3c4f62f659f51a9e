// Package base64 is the encoding of RFC 4648.
package base64

import (
	"internal/blocks"
	"internal/text"
	"io"
)

const (
	StdPadding rune = '='
	NoPadding  rune = -1
)

const alphanumerics = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

var (
	StdEncoding    = NewEncoding(alphanumerics + "+/")
	URLEncoding    = NewEncoding(alphanumerics + "-_")
	RawStdEncoding = StdEncoding.WithPadding(NoPadding)
	RawURLEncoding = URLEncoding.WithPadding(NoPadding)
)

type CorruptInputError int64

func (e CorruptInputError) Error() string {
	return "illegal base64 data at input byte " + text.Itoa(int(e))
}

type Encoding struct {
	alphabet string
	padding  rune
	strict   bool
}

func isNewline(c byte) bool { return c == '\n' || c == '\r' }

func NewEncoding(encoder string) *Encoding {
	if len(encoder) != 64 {
		panic("encoding alphabet is not 64-bytes long")
	}
	enc := &Encoding{alphabet: encoder, padding: StdPadding}
	for i, c := range []byte(encoder) {
		if isNewline(c) {
			panic("encoding alphabet contains newline character")
		}
		if enc.valueOf(c) != i {
			panic("encoding alphabet includes duplicate symbols")
		}
	}
	return enc
}

func (enc *Encoding) valueOf(c byte) int { return text.Index(enc.alphabet, text.Byte(c), 0) }

func (enc Encoding) WithPadding(padding rune) *Encoding {
	if padding != NoPadding && (padding < 0 || padding > 0xFF || isNewline(byte(padding))) {
		panic("invalid padding")
	}
	if padding != NoPadding && enc.valueOf(byte(padding)) != -1 {
		panic("padding contained in alphabet")
	}
	return &Encoding{enc.alphabet, padding, enc.strict}
}

func (enc Encoding) Strict() *Encoding { return &Encoding{enc.alphabet, enc.padding, true} }

func (enc *Encoding) EncodedLen(n int) int {
	if enc.padding == NoPadding {
		return n + (n+2)/3
	}
	return 4 * ((n + 2) / 3)
}

func (enc *Encoding) DecodedLen(n int) int {
	if enc.padding == NoPadding {
		return n - n/4 - min(n%4, 1)
	}
	return 3 * (n / 4)
}

func (enc *Encoding) AppendEncode(dst, src []byte) []byte {
	end := len(dst) + enc.EncodedLen(len(src))
	var held, count uint32
	for _, c := range src {
		for held, count = held<<8|uint32(c), count+8; count >= 6; count -= 6 {
			dst = append(dst, enc.alphabet[held>>(count-6)&63])
		}
	}
	if count > 0 {
		dst = append(dst, enc.alphabet[held<<(6-count)&63])
	}
	for len(dst) < end {
		dst = append(dst, byte(enc.padding))
	}
	return dst
}

func (enc *Encoding) Encode(dst, src []byte) {
	copy(dst[:enc.EncodedLen(len(src)):len(dst)], enc.AppendEncode(nil, src))
}

func (enc *Encoding) EncodeToString(src []byte) string { return string(enc.AppendEncode(nil, src)) }

func skipNewlines(src []byte, at int) int {
	for at < len(src) && isNewline(src[at]) {
		at++
	}
	return at
}

func (enc *Encoding) AppendDecode(dst, src []byte) ([]byte, error) {
	var group uint32
	at, count := skipNewlines(src, 0), 0
	for ; at < len(src) && enc.valueOf(src[at]) != -1; at = skipNewlines(src, at+1) {
		group |= uint32(enc.valueOf(src[at])) << (18 - 6*count)
		if count++; count == 4 {
			dst, group, count = append(dst, byte(group>>16), byte(group>>8), byte(group)), 0, 0
		}
	}
	if at == len(src) && count == 0 {
		return dst, nil
	}
	at, err := enc.skipPadding(src, at, count)
	if err != nil {
		return dst, err
	}
	last := []byte{byte(group >> 16), byte(group >> 8), byte(group)}
	if enc.strict && last[count-1] != 0 {
		return dst, CorruptInputError(at - (4 - count))
	}
	if at < len(src) {
		err = CorruptInputError(at)
	}
	return append(dst, last[:count-1]...), err
}

// skipPadding steps over what completes a group of count symbols.
func (enc *Encoding) skipPadding(src []byte, at, count int) (int, error) {
	switch {
	case at == len(src) && (count == 1 || enc.padding != NoPadding):
		return at, CorruptInputError(at - count)
	case at == len(src):
		return at, nil
	case rune(src[at]) != enc.padding || count < 2:
		return at, CorruptInputError(at)
	}
	if at = skipNewlines(src, at+1); count == 3 {
		return at, nil
	}
	if at == len(src) {
		return at, CorruptInputError(at)
	}
	if rune(src[at]) != enc.padding {
		return at, CorruptInputError(at - 1)
	}
	return skipNewlines(src, at+1), nil
}

func (enc *Encoding) Decode(dst, src []byte) (n int, err error) {
	decoded, err := enc.AppendDecode(nil, src)
	return copy(dst[:len(decoded):len(dst)], decoded), err
}

func (enc *Encoding) DecodeString(s string) ([]byte, error) {
	return enc.AppendDecode([]byte{}, []byte(s))
}

func NewEncoder(enc *Encoding, w io.Writer) io.WriteCloser {
	return &blocks.Writer{Sink: w, Size: 3, Encode: func(plain []byte) []byte { return enc.AppendEncode(nil, plain) }}
}

func NewDecoder(enc *Encoding, r io.Reader) io.Reader {
	return &blocks.Reader{Source: r, Size: 4, Ignored: isNewline, Decode: func(encoded []byte, last bool) ([]byte, error) {
		if last && len(encoded) > 0 && len(encoded) < 4 && enc.padding != NoPadding {
			return nil, io.ErrUnexpectedEOF
		}
		return enc.AppendDecode(nil, encoded)
	}}
}
