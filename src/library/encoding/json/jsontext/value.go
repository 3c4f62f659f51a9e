// Package jsontext has only the type that package json calls RawMessage.
package jsontext

import "errors"

type Value []byte

func (v Value) Clone() Value { return append(v[:0:0], v...) }

func (v Value) String() string {
	written, _ := v.MarshalJSON()
	return string(written)
}

func (v Value) MarshalJSON() ([]byte, error) {
	if v == nil {
		v = Value("null")
	}
	return v, nil
}

func (v *Value) UnmarshalJSON(b []byte) error {
	if v == nil {
		return errors.New("jsontext.Value: UnmarshalJSON on nil pointer")
	}
	*v = append((*v)[:0], b...)
	return nil
}
