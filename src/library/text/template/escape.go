package template

import (
	"fmt"
	"io"
	"net/url"
	"reflect"
	"strings"
	"unicode"
)

var htmlEntities = strings.NewReplacer("\x00", "\uFFFD", `"`, "&#34;", "'", "&#39;", "&", "&amp;", "<", "&lt;", ">", "&gt;")

func HTMLEscapeString(s string) string { return htmlEntities.Replace(s) }

func JSEscapeString(s string) (escaped string) {
	for _, r := range s {
		switch {
		case strings.ContainsRune(`\'"`, r):
			escaped += `\` + string(r)
		case strings.ContainsRune("<>&=", r) || !unicode.IsPrint(r) && r != 0x7f:
			escaped += fmt.Sprintf(`\u%04X`, r)
		default:
			escaped += string(r)
		}
	}
	return escaped
}

func joined(args []any) string {
	values := make([]any, len(args))
	for i, arg := range args {
		values[i] = printable(reflect.ValueOf(arg))
	}
	return fmt.Sprint(values...)
}

func HTMLEscape(w io.Writer, b []byte)   { io.WriteString(w, HTMLEscapeString(string(b))) }
func JSEscape(w io.Writer, b []byte)     { io.WriteString(w, JSEscapeString(string(b))) }
func HTMLEscaper(args ...any) string     { return HTMLEscapeString(joined(args)) }
func JSEscaper(args ...any) string       { return JSEscapeString(joined(args)) }
func URLQueryEscaper(args ...any) string { return url.QueryEscape(joined(args)) }
