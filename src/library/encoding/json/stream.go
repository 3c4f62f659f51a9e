package json

import (
	"io"
	"strings"
)

type Encoder struct {
	sink           io.Writer
	keepHTML       bool
	prefix, indent string
	failure        error
}

func NewEncoder(w io.Writer) *Encoder { return &Encoder{sink: w} }

func (enc *Encoder) SetEscapeHTML(on bool)           { enc.keepHTML = !on }
func (enc *Encoder) SetIndent(prefix, indent string) { enc.prefix, enc.indent = prefix, indent }

func (enc *Encoder) Encode(v any) error {
	if enc.failure != nil {
		return enc.failure
	}
	written, err := encode(v, !enc.keepHTML)
	if err == nil && enc.prefix+enc.indent != "" {
		written, err = indented(written, enc.prefix, enc.indent)
	}
	if err != nil {
		return err
	}
	_, enc.failure = enc.sink.Write([]byte(written + "\n"))
	return enc.failure
}

type Token any

type Delim rune

func (d Delim) String() string { return string(d) }

type Decoder struct {
	input parser
	// How much of the stream came before input.data.
	dropped int
	options decodeOptions
	failure error
	// The opening brackets that Token has read and not yet closed.
	open []byte
	// What has to come next, inside them.
	awaited awaited
}

type awaited int

const (
	firstPart awaited = iota
	colon
	comma
)

func NewDecoder(r io.Reader) *Decoder {
	dec := &Decoder{}
	dec.input.refill = func() error {
		chunk := make([]byte, max(512, len(dec.input.data)))
		n, err := r.Read(chunk)
		dec.input.data += string(chunk[:n])
		return err
	}
	return dec
}

func (dec *Decoder) UseNumber()             { dec.options.keepNumbers = true }
func (dec *Decoder) DisallowUnknownFields() { dec.options.refuseUnknown = true }
func (dec *Decoder) InputOffset() int64     { return int64(dec.dropped + dec.input.at) }
func (dec *Decoder) Buffered() io.Reader    { return strings.NewReader(dec.input.data[dec.input.at:]) }

func (dec *Decoder) inside(bracket byte) bool {
	return len(dec.open) > 0 && dec.open[len(dec.open)-1] == bracket
}

func (dec *Decoder) awaitsKey() bool { return dec.inside('{') && dec.awaited != colon }

func isCloser(c byte) bool { return c == ']' || c == '}' }

// due is the separator that a value would need before it, or 0, and how an error names that place.
func (dec *Decoder) due() (separator byte, place string) {
	switch {
	case dec.awaited == colon:
		return ':', "after object key"
	case dec.awaited == comma && dec.inside('['):
		return ',', "after array element"
	case dec.awaited == comma && dec.inside('{'):
		return ',', "after object key:value pair"
	}
	return 0, "looking for beginning of value"
}

// toToken moves over space and the separator, and gives the next token's first byte.
func (dec *Decoder) toToken() byte {
	in := &dec.input
	separator, place := dec.due()
	if c := in.next(); isCloser(c) && separator != ':' || separator == 0 && c != ',' && c != ':' {
		return c
	} else if c != separator {
		in.refuse(place)
	}
	at := in.at
	if in.at++; isCloser(in.next()) && separator == ',' {
		in.at = at
		in.refuse("looking for beginning of value")
	}
	return in.peek()
}

// advance reads on in the stream. If that fails, it stays where it was.
func (dec *Decoder) advance(read func(first byte)) error {
	in := &dec.input
	dec.dropped, in.data, in.at, in.ending = dec.dropped+in.at, in.data[in.at:], 0, nil
	if dec.failure != nil {
		return dec.failure
	}
	err := attempt(func() { read(dec.toToken()) })
	if syntax, ok := err.(*SyntaxError); ok {
		if syntax.Offset += int64(dec.dropped); in.ended() && strings.HasPrefix(syntax.msg, "unexpected end") {
			err = dec.endError()
		}
		in.at = 0
	}
	return err
}

// endError is for input that ends before a token does.
func (dec *Decoder) endError() error {
	if dec.input.ending == io.EOF && strings.Trim(dec.input.data, " \t\r\n,:") != "" {
		return io.ErrUnexpectedEOF
	}
	return dec.input.ending
}

func (dec *Decoder) More() bool {
	in := &dec.input
	var first byte
	err := dec.advance(func(c byte) { first = c })
	if err == io.EOF && len(dec.open) > 0 {
		dec.failure = &SyntaxError{"unexpected end of JSON input", int64(dec.dropped + len(in.data))}
	}
	if rest := strings.TrimLeft(in.data, " \t\r\n"); rest != "" {
		in.at = len(in.data) - len(rest)
	}
	return !isCloser(first) && (err != io.EOF || len(dec.open) > 0)
}

// read takes a whole value or key.
func (dec *Decoder) read() *node {
	isKey := dec.awaitsKey()
	n := dec.input.value(len(dec.open) + 1)
	if isKey && n.kind() != "string" {
		refuseKey(n.offset)
	}
	if dec.awaited = comma; isKey {
		dec.awaited = colon
	}
	return n
}

func refuseKey(offset int) {
	check(&SyntaxError{"object member name must be a string", int64(offset + 1)})
}

func (dec *Decoder) Decode(v any) error {
	var root *node
	err := dec.advance(func(byte) { root = dec.read() })
	if err == io.EOF && len(dec.open) > 0 {
		err = io.ErrUnexpectedEOF
	}
	if dec.failure = err; err != nil {
		return err
	}
	err = decode(root, v, dec.options)
	if mismatch, ok := err.(*UnmarshalTypeError); ok && mismatch.Offset > int64(root.offset) {
		mismatch.Offset -= int64(root.offset)
	}
	return err
}

func (dec *Decoder) Token() (Token, error) {
	var scalar *node
	var bracket Delim
	err := dec.advance(func(c byte) {
		in := &dec.input
		switch closes := c == ']' && dec.inside('[') || c == '}' && dec.inside('{'); {
		case closes && dec.awaited != colon:
			dec.open, dec.awaited = dec.open[:len(dec.open)-1], comma
		case isCloser(c) && dec.inside('{') && c == ']':
			in.refuse("after object key:value pair")
		case isCloser(c) && dec.inside('[') && dec.awaited == comma:
			in.refuse("after array element")
		case c != '[' && c != '{':
			scalar = dec.read()
			return
		case dec.awaitsKey():
			refuseKey(in.at)
		default:
			dec.open, dec.awaited = append(dec.open, c), firstPart
		}
		bracket = Delim(c)
		in.at++
	})
	if err != nil {
		return nil, err
	}
	if scalar == nil {
		return bracket, nil
	}
	var value any
	if err = decode(scalar, &value, dec.options); err != nil {
		return nil, err
	}
	return value, nil
}
