// Package binary converts between numbers and bytes.
package binary

type ByteOrder interface {
	Uint16([]byte) uint16
	Uint32([]byte) uint32
	Uint64([]byte) uint64
	PutUint16([]byte, uint16)
	PutUint32([]byte, uint32)
	PutUint64([]byte, uint64)
	String() string
}

type AppendByteOrder interface {
	AppendUint16([]byte, uint16) []byte
	AppendUint32([]byte, uint32) []byte
	AppendUint64([]byte, uint64) []byte
	String() string
}

var (
	BigEndian    bigEndian
	LittleEndian littleEndian
	NativeEndian nativeEndian
)

type unsigned interface{ uint16 | uint32 | uint64 }

// In get, put and extend, the byte at index i is byte number i^flip of the value, from the lowest.

func get[T unsigned](b []byte, size, flip int) (v T) {
	for i := size - 1; i >= 0; i-- {
		v |= T(b[i]) << (8 * (i ^ flip))
	}
	return v
}

func put[T unsigned](b []byte, v T, size, flip int) {
	for i := size - 1; i >= 0; i-- {
		b[i] = byte(v >> (8 * (i ^ flip)))
	}
}

func extend[T unsigned](b []byte, v T, size, flip int) []byte {
	b = append(b, make([]byte, size)...)
	put(b[len(b)-size:], v, size, flip)
	return b
}

type bigEndian struct{}

func (bigEndian) String() string                         { return "BigEndian" }
func (bigEndian) GoString() string                       { return "binary.BigEndian" }
func (bigEndian) Uint16(b []byte) uint16                 { return get[uint16](b, 2, 1) }
func (bigEndian) Uint32(b []byte) uint32                 { return get[uint32](b, 4, 3) }
func (bigEndian) Uint64(b []byte) uint64                 { return get[uint64](b, 8, 7) }
func (bigEndian) PutUint16(b []byte, v uint16)           { put(b, v, 2, 1) }
func (bigEndian) PutUint32(b []byte, v uint32)           { put(b, v, 4, 3) }
func (bigEndian) PutUint64(b []byte, v uint64)           { put(b, v, 8, 7) }
func (bigEndian) AppendUint16(b []byte, v uint16) []byte { return extend(b, v, 2, 1) }
func (bigEndian) AppendUint32(b []byte, v uint32) []byte { return extend(b, v, 4, 3) }
func (bigEndian) AppendUint64(b []byte, v uint64) []byte { return extend(b, v, 8, 7) }

type littleEndian struct{}

func (littleEndian) String() string                         { return "LittleEndian" }
func (littleEndian) GoString() string                       { return "binary.LittleEndian" }
func (littleEndian) Uint16(b []byte) uint16                 { return get[uint16](b, 2, 0) }
func (littleEndian) Uint32(b []byte) uint32                 { return get[uint32](b, 4, 0) }
func (littleEndian) Uint64(b []byte) uint64                 { return get[uint64](b, 8, 0) }
func (littleEndian) PutUint16(b []byte, v uint16)           { put(b, v, 2, 0) }
func (littleEndian) PutUint32(b []byte, v uint32)           { put(b, v, 4, 0) }
func (littleEndian) PutUint64(b []byte, v uint64)           { put(b, v, 8, 0) }
func (littleEndian) AppendUint16(b []byte, v uint16) []byte { return extend(b, v, 2, 0) }
func (littleEndian) AppendUint32(b []byte, v uint32) []byte { return extend(b, v, 4, 0) }
func (littleEndian) AppendUint64(b []byte, v uint64) []byte { return extend(b, v, 8, 0) }

type nativeEndian struct{ littleEndian }

func (nativeEndian) String() string   { return "NativeEndian" }
func (nativeEndian) GoString() string { return "binary.NativeEndian" }
