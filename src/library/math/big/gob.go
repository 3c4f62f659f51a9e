package big

import (
	"errors"
	"strconv"
)

// The encodings are Go's, so that data passes between the two.
const gobVersion = 1

func bit(set bool) byte {
	if set {
		return 1
	}
	return 0
}

func appendWord(b []byte, word int) []byte {
	return append(b, byte(word>>24), byte(word>>16), byte(word>>8), byte(word))
}

func wordAt(b []byte) uint32 { return uint32(new(Int).SetBytes(b[:4]).value) }

func magnitudeOf(b []byte) number { return new(Int).SetBytes(b).value }

func gobError(kind, problem string) error { return errors.New(kind + ".GobDecode: " + problem) }

func unknownVersion(kind string, version byte) error {
	return gobError(kind, "encoding version "+strconv.Itoa(int(version))+" not supported")
}

func (x *Int) GobEncode() ([]byte, error) {
	if x == nil {
		return nil, nil
	}
	return append([]byte{2*gobVersion + bit(x.value < 0)}, x.Bytes()...), nil
}

func (z *Int) GobDecode(buf []byte) error {
	switch {
	case len(buf) == 0:
		z.value = 0
	case buf[0]/2 != gobVersion:
		return unknownVersion("Int", buf[0]/2)
	default:
		z.value = withSign(magnitudeOf(buf[1:]), buf[0]%2 == 1)
	}
	return nil
}

func (x *Rat) GobEncode() ([]byte, error) {
	if x == nil {
		return nil, nil
	}
	top, _ := x.a.GobEncode()
	return append(append(appendWord([]byte{top[0]}, len(top)-1), top[1:]...), x.b.Bytes()...), nil
}

func (z *Rat) GobDecode(buf []byte) error {
	switch {
	case len(buf) == 0:
		*z = Rat{}
	case len(buf) >= 5 && buf[0]/2 != gobVersion:
		return unknownVersion("Rat", buf[0]/2)
	case len(buf) < 5 || int(wordAt(buf[1:])) > len(buf)-5:
		return gobError("Rat", "buffer too small")
	default:
		cut := 5 + int(wordAt(buf[1:]))
		z.a.value, z.b.value = withSign(magnitudeOf(buf[5:cut]), buf[0]%2 == 1), magnitudeOf(buf[cut:])
	}
	return nil
}

// The second byte of a Float has, from the top, 3 bits of mode, 2 of accuracy, these two, and the sign.
const (
	gobFinite   = 2
	gobInfinite = 4
)

func (x *Float) GobEncode() ([]byte, error) {
	if x == nil {
		return nil, nil
	}
	flags := byte(x.mode)<<5 + byte(x.acc+1)<<3 + gobInfinite*bit(x.infinite) + gobFinite*bit(x.mantissa != 0) + bit(x.negative)
	encoded := appendWord([]byte{gobVersion, flags}, int(x.prec))
	if x.mantissa == 0 {
		return encoded, nil
	}
	// The mantissa fills whole words of 64 bits from the top.
	aligned := &Int{shifted(x.mantissa, -bitLength(x.mantissa)&63)}
	return append(appendWord(encoded, x.order()), aligned.Bytes()...), nil
}

func (z *Float) GobDecode(buf []byte) error {
	switch {
	case len(buf) == 0:
		*z = Float{}
		return nil
	case len(buf) < 6:
		return gobError("Float", "buffer too small")
	case buf[0] != gobVersion:
		return unknownVersion("Float", buf[0])
	case buf[1]&gobFinite != 0 && len(buf) < 10:
		return gobError("Float", "buffer too small for finite form float")
	}
	flags := buf[1]
	read := Float{negative: flags%2 == 1, infinite: flags&gobInfinite != 0, prec: uint(wordAt(buf[2:])), mode: RoundingMode(flags >> 5)}
	if flags&gobFinite != 0 {
		mantissa := magnitudeOf(buf[10:])
		switch {
		case len(buf) == 10:
			return gobError("Float", "nonzero finite number with empty mantissa")
		case mantissa == 0 || bitLength(mantissa)%64 != 0:
			return gobError("Float", "msb not set in last word")
		case read.prec == 0:
			return gobError("Float", "zero precision finite number")
		}
		read.become(read.negative, mantissa, int(int32(wordAt(buf[6:])))-bitLength(mantissa))
	}
	read.acc = Accuracy(flags>>3&3) - 1
	if z.prec != 0 {
		read.SetMode(z.mode).SetPrec(z.prec)
	}
	*z = read
	return nil
}
