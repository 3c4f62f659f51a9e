package slog

import (
	"encoding"
	"encoding/json"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// guarded writes a value whose methods may panic.
func guarded(write func(any) string, value any) (written string) {
	defer func() {
		cause := recover()
		if v := reflect.ValueOf(value); cause != nil && v.Kind() == reflect.Pointer && v.IsNil() {
			written = write("<nil>")
		} else if cause != nil {
			written = write(fmt.Sprint("!PANIC: ", cause))
		}
	}()
	return write(value)
}

func needsQuotes(r rune) bool {
	return r == '"' || r == '=' || r == unicode.ReplacementChar || unicode.IsSpace(r) || !unicode.IsPrint(r) && r != 0x7f
}

func textOrError(data []byte, err error) string {
	if err != nil {
		return "!ERROR:" + err.Error()
	}
	return string(data)
}

func plainText(value any) string {
	var s string
	switch value := value.(type) {
	case time.Time:
		s = value.Format("2006-01-02T15:04:05.000Z07:00")
	case *Source:
		s = value.File + ":" + strconv.Itoa(value.Line)
	case encoding.TextAppender:
		s = textOrError(value.AppendText(nil))
	case encoding.TextMarshaler:
		s = textOrError(value.MarshalText())
	default:
		if v := reflect.ValueOf(value); v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8 {
			return strconv.Quote(string(v.Bytes()))
		}
		s = fmt.Sprintf("%+v", value)
	}
	if s == "" || strings.ContainsFunc(s, needsQuotes) {
		return strconv.Quote(s)
	}
	return s
}

func jsonText(value any) string {
	if _, marshals := value.(json.Marshaler); !marshals {
		if err, ok := value.(error); ok {
			value = err.Error()
		}
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return jsonText("!ERROR:" + err.Error())
	}
	return strings.TrimSuffix(out.String(), "\n")
}
