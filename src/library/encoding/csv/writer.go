package csv

import (
	"bufio"
	"io"
	"strings"
	"unicode"
)

type Writer struct {
	Comma   rune
	UseCRLF bool
	out     *bufio.Writer
}

func NewWriter(w io.Writer) *Writer { return &Writer{Comma: ',', out: bufio.NewWriter(w)} }

func (w *Writer) quoted(field string) string {
	special := strings.ContainsAny(field, "\"\r\n") || strings.Contains(field, string(w.Comma))
	if !special && field != `\.` && strings.IndexFunc(field, unicode.IsSpace) != 0 {
		return field
	}
	return `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
}

func (w *Writer) Write(record []string) error {
	if !isDelimiter(w.Comma) {
		return errDelimiter
	}
	fields := make([]string, len(record))
	for i, field := range record {
		fields[i] = w.quoted(field)
	}
	line := strings.Join(fields, string(w.Comma)) + "\n"
	if w.UseCRLF {
		line = strings.ReplaceAll(strings.ReplaceAll(line, "\r", ""), "\n", "\r\n")
	}
	_, err := w.out.WriteString(line)
	return err
}

func (w *Writer) WriteAll(records [][]string) error {
	for _, record := range records {
		if err := w.Write(record); err != nil {
			return err
		}
	}
	return w.out.Flush()
}

func (w *Writer) Flush() { w.out.Flush() }

func (w *Writer) Error() error {
	_, err := w.out.WriteString("")
	return err
}
