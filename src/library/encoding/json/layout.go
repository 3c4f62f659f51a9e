package json

import (
	"bytes"
	"strings"
)

// layOut writes a value with a newline before each part, or with no space at all if newline is "".
func (n *node) layOut(newline, indent string) string {
	if n.kind() != "object" && n.kind() != "array" {
		return n.source
	}
	written, colon := n.source[:1], ":"
	if newline != "" {
		colon = ": "
	}
	for i, part := range n.parts {
		switch {
		case i%2 == 1 && n.source[0] == '{':
			written += colon
		case i > 0:
			written += "," + newline + indent
		default:
			written += newline + indent
		}
		written += part.layOut(newline+indent, indent)
	}
	if n.parts != nil {
		written += newline
	}
	return written + n.source[len(n.source)-1:]
}

func indented(source, prefix, indent string) (string, error) {
	root, err := (&parser{data: source, partName: "value"}).whole()
	if err != nil {
		return "", err
	}
	return root.layOut("\n"+prefix, indent) + source[root.offset+len(root.source):], nil
}

func compacted(source string) (string, error) {
	root, err := (&parser{data: source, partName: "value"}).whole()
	if err != nil {
		return "", err
	}
	return root.layOut("", ""), nil
}

func Valid(data []byte) bool {
	_, err := parse(string(data))
	return err == nil
}

func Compact(dst *bytes.Buffer, src []byte) error {
	written, err := compacted(string(src))
	dst.WriteString(written)
	return err
}

func Indent(dst *bytes.Buffer, src []byte, prefix, indent string) error {
	written, err := indented(string(src), prefix, indent)
	dst.WriteString(written)
	return err
}

func safeForHTML(s string) string {
	for _, r := range "<>&\u2028\u2029" {
		s = strings.ReplaceAll(s, string(r), unicodeEscape(r))
	}
	return s
}

func HTMLEscape(dst *bytes.Buffer, src []byte) { dst.WriteString(safeForHTML(string(src))) }
