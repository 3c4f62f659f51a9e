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
	laterPart
	colon
	memberValue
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

// peek skips space, unless nothing else is left.
func (dec *Decoder) peek() (byte, error) {
	in := &dec.input
	start := in.at
	if in.skipSpace(); !in.ended() {
		return in.peek(), nil
	}
	err := in.ending
	in.at, in.ending = start, nil
	return 0, err
}

func (dec *Decoder) More() bool {
	c, err := dec.peek()
	return err == nil && c != ']' && c != '}'
}

func (dec *Decoder) inside(bracket byte) bool {
	return len(dec.open) > 0 && dec.open[len(dec.open)-1] == bracket
}

func (dec *Decoder) awaitsKey() bool { return dec.inside('{') && dec.awaited <= laterPart }

func (dec *Decoder) awaitsValue() bool {
	return len(dec.open) == 0 || dec.awaited == memberValue || dec.inside('[') && dec.awaited <= laterPart
}

// separator steps over the comma or colon that is awaited, if c is that.
func (dec *Decoder) separator(c byte) bool {
	switch {
	case c == ',' && dec.awaited == comma && len(dec.open) > 0:
		dec.awaited = laterPart
	case c == ':' && dec.awaited == colon:
		dec.awaited = memberValue
	default:
		return false
	}
	dec.input.at++
	return true
}

func (dec *Decoder) read() (root *node, err error) {
	in := &dec.input
	dec.dropped, in.data, in.at = dec.dropped+in.at, in.data[in.at:], 0
	if _, err = dec.peek(); err == nil {
		err = attempt(func() { root = in.value(1) })
		if syntax, ok := err.(*SyntaxError); ok {
			syntax.Offset += int64(dec.dropped)
		}
		if err != nil && in.ended() {
			if err = in.ending; err == io.EOF {
				err = io.ErrUnexpectedEOF
			}
		}
	}
	if dec.failure = err; err != nil {
		in.at = 0
	}
	return root, err
}

func (dec *Decoder) Decode(v any) error {
	if dec.failure != nil {
		return dec.failure
	}
	if dec.awaited == colon || dec.awaited == comma && dec.inside('[') {
		c, err := dec.peek()
		switch {
		case err != nil:
			return err
		case dec.separator(c):
		case dec.awaited == colon:
			return &SyntaxError{"expected colon after object key", dec.InputOffset()}
		default:
			return &SyntaxError{"expected comma after array element", dec.InputOffset()}
		}
	}
	if !dec.awaitsValue() {
		return &SyntaxError{"not at beginning of value", dec.InputOffset()}
	}
	root, err := dec.read()
	if err != nil {
		return err
	}
	dec.awaited = comma
	return decode(root, v, dec.options)
}

func (dec *Decoder) Token() (Token, error) {
	c, err := dec.peek()
	if err == nil && dec.separator(c) {
		c, err = dec.peek()
	}
	switch closes := c == ']' && dec.inside('[') || c == '}' && dec.inside('{'); {
	case err != nil:
		return nil, err
	case closes && (dec.awaited == firstPart || dec.awaited == comma):
		dec.open, dec.awaited = dec.open[:len(dec.open)-1], comma
	case c == '"' && dec.awaitsKey():
		key, err := dec.read()
		if err != nil {
			return nil, err
		}
		dec.awaited = colon
		return key.content(), nil
	case !dec.awaitsValue() || strings.IndexByte("]},:", c) != -1:
		return nil, dec.misplaced()
	case c == '[' || c == '{':
		dec.open, dec.awaited = append(dec.open, c), firstPart
	default:
		var value any
		err := dec.Decode(&value)
		return value, err
	}
	dec.input.at++
	return Delim(c), nil
}

func (dec *Decoder) misplaced() error {
	place := ""
	switch {
	case dec.awaitsValue():
		place = "looking for beginning of value"
	case dec.inside('['):
		place = "after array element"
	case dec.awaited == laterPart:
		place = "looking for beginning of object key string"
	case dec.awaited == colon:
		place = "after object key"
	case dec.awaited == comma:
		place = "after object key:value pair"
	}
	message := attempt(func() { dec.input.refuse(place) }).Error()
	return &SyntaxError{strings.TrimSpace(message), dec.InputOffset()}
}
