package main

import (
	"encoding/xml"
	"fmt"
	"io"
)

type A struct{}

func (A) Format(fmt.State, byte)           {} // WARNING method Format(fmt.State, byte) should have signature Format(fmt.State, rune)
func (A) GobDecode() error                 { return nil } // WARNING method GobDecode() error should have signature GobDecode([]byte) error
func (A) GobEncode() []byte                { return nil } // WARNING method GobEncode() []byte should have signature GobEncode() ([]byte, error)
func (A) MarshalJSON() (string, error)     { return "", nil } // WARNING method MarshalJSON() (string, error) should have signature MarshalJSON() ([]byte, error)
func (A) MarshalXML(*xml.Encoder)          {} // WARNING method MarshalXML(*xml.Encoder) should have signature MarshalXML(*xml.Encoder, xml.StartElement) error
func (A) ReadByte() byte                   { return 0 } // WARNING method ReadByte() byte should have signature ReadByte() (byte, error)
func (A) ReadFrom(r io.Reader) error       { return nil } // WARNING method ReadFrom(r io.Reader) error should have signature ReadFrom(io.Reader) (int64, error)
func (A) ReadRune() rune                   { return 0 } // WARNING method ReadRune() rune should have signature ReadRune() (rune, int, error)
func (A) Scan(fmt.ScanState)               {} // WARNING method Scan(fmt.ScanState) should have signature Scan(fmt.ScanState, rune) error
func (A) Seek(offset int64) error          { return nil } // WARNING method Seek(offset int64) error should have signature Seek(int64, int) (int64, error)
func (A) UnmarshalJSON(s string) error     { return nil } // WARNING method UnmarshalJSON(s string) error should have signature UnmarshalJSON([]byte) error
func (A) UnmarshalXML(*xml.Decoder) error  { return nil } // WARNING method UnmarshalXML(*xml.Decoder) error should have signature UnmarshalXML(*xml.Decoder, xml.StartElement) error
func (A) UnreadByte()                      {} // WARNING method UnreadByte() should have signature UnreadByte() error
func (A) UnreadRune()                      {} // WARNING method UnreadRune() should have signature UnreadRune() error
func (A) WriteByte(c byte)                 {} // WARNING method WriteByte(c byte) should have signature WriteByte(byte) error
func (A) WriteTo(w io.Writer) (int, error) { return 0, nil } // WARNING method WriteTo(w io.Writer) (int, error) should have signature WriteTo(io.Writer) (int64, error)
func (A) Peek()                            {}
func (A) Is(int) bool                      { return false }
func (A) Unwrap()                          {}

type B struct{}

func (B) Format(string) string          { return "" }
func (B) MarshalXML() error             { return nil } // WARNING method MarshalXML() error should have signature MarshalXML(*xml.Encoder, xml.StartElement) error
func (B) ReadFrom(string) error         { return nil }
func (B) Scan(any) error                { return nil }
func (B) Seek(int)                      {}
func (B) WriteTo(io.Writer, int) error  { return nil }
func (B) WriteByte(uint8) error         { return nil } // WARNING method WriteByte(uint8) error should have signature WriteByte(byte) error
func (B) ReadRune() (int32, int, error) { return 0, 0, nil } // WARNING method ReadRune() (int32, int, error) should have signature ReadRune() (rune, int, error)
func (B) UnmarshalXML()                 {} // WARNING method UnmarshalXML() should have signature UnmarshalXML(*xml.Decoder, xml.StartElement) error
func (*B) Error() string                { return "" }
func (*B) Is(any) bool                  { return false } // WARNING method Is(any) bool should have signature Is(error) bool
func (*B) As(error) bool                { return false } // WARNING method As(error) bool should have signature As(any) bool
func (*B) Unwrap() *B                   { return nil } // WARNING method Unwrap() should have signature Unwrap() error or Unwrap() []error

type C struct{}

func (C) Error() string                   { return "" }
func (C) Unwrap() []error                 { return nil }
func (C) As(interface{}) bool             { return false }
func (C) ReadFrom(io.Reader, int)         {} // WARNING method ReadFrom(io.Reader, int) should have signature ReadFrom(io.Reader) (int64, error)
func (C) MarshalJSON(int) ([]byte, error) { return nil, nil } // WARNING method MarshalJSON(int) ([]byte, error) should have signature MarshalJSON() ([]byte, error)

type I interface {
	ReadByte() byte // WARNING method ReadByte() byte should have signature ReadByte() (byte, error)
	WriteTo(w io.Writer) // WARNING method WriteTo(w io.Writer) should have signature WriteTo(io.Writer) (int64, error)
}

func main() {}
