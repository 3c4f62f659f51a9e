package time

import "errors"

func (t Time) rfc3339(method string) ([]byte, error) {
	if year := t.Year(); year < 0 || year > 9999 {
		return nil, errors.New("Time." + method + ": year outside of range [0,9999]")
	}
	if offset := t.zone().offset; max(offset, -offset) >= secondsPerDay {
		return nil, errors.New("Time." + method + ": timezone hour outside of range [0,23]")
	}
	return []byte(t.Format(RFC3339Nano)), nil
}

func (t Time) MarshalText() ([]byte, error) { return t.rfc3339("MarshalText") }

func (t Time) AppendText(b []byte) ([]byte, error) {
	written, err := t.rfc3339("AppendText")
	if err != nil {
		return nil, err
	}
	return append(b, written...), nil
}

func (t Time) MarshalJSON() ([]byte, error) {
	written, err := t.rfc3339("MarshalJSON")
	if err != nil {
		return nil, err
	}
	return []byte(`"` + string(written) + `"`), nil
}

func (t *Time) UnmarshalText(data []byte) (err error) {
	*t, err = Parse(RFC3339, string(data))
	return err
}

func (t *Time) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	if last := len(data) - 1; last > 0 && data[0] == '"' && data[last] == '"' {
		return t.UnmarshalText(data[1:last])
	}
	return errors.New("Time.UnmarshalJSON: input is not a JSON string")
}

// The binary form is a version, then seconds, nanoseconds and minutes of offset in 8, 4 and 2
// bytes, high byte first. Version 2 adds a byte for the offset's seconds.
const utcMark = -1

func appendBigEndian(b []byte, value int64, size int) []byte {
	for shift := 8 * (size - 1); shift >= 0; shift -= 8 {
		b = append(b, byte(value>>shift))
	}
	return b
}

func bigEndian(b []byte) (value int64) {
	for _, c := range b {
		value = value<<8 | int64(c)
	}
	return value
}

func (t Time) AppendBinary(b []byte) ([]byte, error) {
	offset := int64(t.zone().offset)
	minutes, seconds := offset/60, offset%60
	if minutes == utcMark || minutes != int64(int16(minutes)) {
		return b, errors.New("Time.MarshalBinary: unexpected zone offset")
	}
	if t.loc == nil {
		minutes = utcMark
	}
	extra := 0
	if seconds != 0 {
		extra = 1
	}
	b = appendBigEndian(append(b, byte(1+extra)), t.ext, 8)
	b = appendBigEndian(appendBigEndian(b, t.nanos(), 4), minutes, 2)
	return appendBigEndian(b, seconds, extra), nil
}

func (t Time) MarshalBinary() ([]byte, error) { return t.AppendBinary(nil) }

func (t *Time) UnmarshalBinary(data []byte) error {
	switch {
	case len(data) == 0:
		return errors.New("Time.UnmarshalBinary: no data")
	case data[0] != 1 && data[0] != 2:
		return errors.New("Time.UnmarshalBinary: unsupported version")
	case len(data) != 14+int(data[0]):
		return errors.New("Time.UnmarshalBinary: invalid length")
	}
	*t = Time{wall: uint64(bigEndian(data[9:13])), ext: bigEndian(data[1:9])}
	switch offset := int(int16(bigEndian(data[13:15])))*60 + int(int8(bigEndian(data[15:]))); offset {
	case utcMark * 60:
	case Local.zoneAt(t.Unix()).offset:
		*t = t.Local()
	default:
		*t = t.In(FixedZone("", offset))
	}
	return nil
}

func (t Time) GobEncode() ([]byte, error)   { return t.MarshalBinary() }
func (t *Time) GobDecode(data []byte) error { return t.UnmarshalBinary(data) }
