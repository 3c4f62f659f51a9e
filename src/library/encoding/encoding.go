// Package encoding has the interfaces by which values turn into bytes and back.
package encoding

type (
	BinaryAppender interface {
		AppendBinary(b []byte) ([]byte, error)
	}
	BinaryMarshaler interface {
		MarshalBinary() (data []byte, err error)
	}
	BinaryUnmarshaler interface{ UnmarshalBinary(data []byte) error }
	TextAppender      interface {
		AppendText(b []byte) ([]byte, error)
	}
	TextMarshaler interface {
		MarshalText() (text []byte, err error)
	}
	TextUnmarshaler interface{ UnmarshalText(text []byte) error }
)
