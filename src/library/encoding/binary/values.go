package binary

import (
	"errors"
	"io"
	"math"
	"reflect"
)

var errTooSmall = errors.New("buffer too small")

// sizeOf returns -1 for a type whose size is not fixed.
func sizeOf(t reflect.Type) (size int) {
	switch kind := t.Kind(); {
	case kind == reflect.Array:
		return repeated(t.Elem(), t.Len())
	case kind == reflect.Struct:
		for i := range t.NumField() {
			field := sizeOf(t.Field(i).Type)
			if field < 0 {
				return -1
			}
			size += field
		}
		return size
	case kind > reflect.Complex128 || kind == reflect.Int || kind == reflect.Uint || kind == reflect.Uintptr:
		return -1
	}
	return int(t.Size())
}

func repeated(element reflect.Type, count int) int {
	if sizeOf(element) < 0 {
		return -1
	}
	return count * sizeOf(element)
}

func Size(v any) int {
	switch value := reflect.Indirect(reflect.ValueOf(v)); value.Kind() {
	case reflect.Invalid:
		return -1
	case reflect.Slice:
		return repeated(value.Type().Elem(), value.Len())
	default:
		return sizeOf(value.Type())
	}
}

// walk visits each number and boolean of v with its place in buf, and returns the rest of buf.
func walk(v reflect.Value, buf []byte, visit func(reflect.Value, []byte)) []byte {
	switch v.Kind() {
	case reflect.Array, reflect.Slice:
		for i := range v.Len() {
			buf = walk(v.Index(i), buf, visit)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).Name == "_" {
				buf = buf[sizeOf(v.Field(i).Type()):]
			} else {
				buf = walk(v.Field(i), buf, visit)
			}
		}
	default:
		visit(v, buf[:v.Type().Size()])
		buf = buf[v.Type().Size():]
	}
	return buf
}

func putBits(order ByteOrder, place []byte, bits uint64) {
	switch len(place) {
	case 1:
		place[0] = byte(bits)
	case 2:
		order.PutUint16(place, uint16(bits))
	case 4:
		order.PutUint32(place, uint32(bits))
	default:
		order.PutUint64(place, bits)
	}
}

func getBits(order ByteOrder, place []byte) uint64 {
	switch len(place) {
	case 1:
		return uint64(place[0])
	case 2:
		return uint64(order.Uint16(place))
	case 4:
		return uint64(order.Uint32(place))
	}
	return order.Uint64(place)
}

func putFloat(order ByteOrder, place []byte, f float64) {
	if len(place) == 4 {
		order.PutUint32(place, math.Float32bits(float32(f)))
	} else {
		order.PutUint64(place, math.Float64bits(f))
	}
}

func getFloat(order ByteOrder, place []byte) float64 {
	if len(place) == 4 {
		return float64(math.Float32frombits(order.Uint32(place)))
	}
	return math.Float64frombits(order.Uint64(place))
}

func encode(caller string, order ByteOrder, data any) ([]byte, error) {
	if Size(data) < 0 {
		return nil, errors.New("binary." + caller + ": some values are not fixed-sized in type " + reflect.TypeOf(data).String())
	}
	buf := make([]byte, Size(data))
	walk(reflect.Indirect(reflect.ValueOf(data)), buf, func(v reflect.Value, place []byte) {
		switch {
		case v.CanInt():
			putBits(order, place, uint64(v.Int()))
		case v.CanUint():
			putBits(order, place, v.Uint())
		case v.CanFloat():
			putFloat(order, place, v.Float())
		case v.CanComplex():
			putFloat(order, place[:len(place)/2], real(v.Complex()))
			putFloat(order, place[len(place)/2:], imag(v.Complex()))
		case v.Bool():
			place[0] = 1
		}
	})
	return buf, nil
}

func Append(buf []byte, order ByteOrder, data any) ([]byte, error) {
	encoded, err := encode("Append", order, data)
	if err != nil {
		return nil, err
	}
	return append(buf, encoded...), nil
}

func Encode(buf []byte, order ByteOrder, data any) (int, error) {
	encoded, err := encode("Encode", order, data)
	if len(encoded) > len(buf) {
		return 0, errTooSmall
	}
	return copy(buf, encoded), err
}

func Write(w io.Writer, order ByteOrder, data any) error {
	encoded, err := encode("Write", order, data)
	if err == nil {
		_, err = w.Write(encoded)
	}
	return err
}

func checkTarget(caller string, data any) error {
	if kind := reflect.ValueOf(data).Kind(); kind != reflect.Pointer && kind != reflect.Slice || Size(data) < 0 {
		return errors.New("binary." + caller + ": invalid type " + reflect.TypeOf(data).String())
	}
	return nil
}

func Decode(buf []byte, order ByteOrder, data any) (int, error) {
	if err := checkTarget("Decode", data); err != nil {
		return 0, err
	}
	if len(buf) < Size(data) {
		return 0, errTooSmall
	}
	walk(reflect.Indirect(reflect.ValueOf(data)), buf, func(v reflect.Value, place []byte) {
		switch {
		case v.CanInt():
			v.SetInt(int64(getBits(order, place)))
		case v.CanUint():
			v.SetUint(getBits(order, place))
		case v.CanFloat():
			v.SetFloat(getFloat(order, place))
		case v.CanComplex():
			v.SetComplex(complex(getFloat(order, place[:len(place)/2]), getFloat(order, place[len(place)/2:])))
		default:
			v.SetBool(place[0] != 0)
		}
	})
	return Size(data), nil
}

func Read(r io.Reader, order ByteOrder, data any) error {
	if err := checkTarget("Read", data); err != nil {
		return err
	}
	buf := make([]byte, Size(data))
	_, err := io.ReadFull(r, buf)
	if err == nil {
		_, err = Decode(buf, order, data)
	}
	return err
}
