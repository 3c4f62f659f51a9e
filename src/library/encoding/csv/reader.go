// Package csv reads and writes the comma-separated values of RFC 4180.
package csv

import (
	"bufio"
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	ErrBareQuote     = errors.New(`bare " in non-quoted-field`)
	ErrQuote         = errors.New(`extraneous or missing " in quoted-field`)
	ErrFieldCount    = errors.New("wrong number of fields")
	ErrTrailingComma = errors.New("extra delimiter at end of line")

	errDelimiter = errors.New("csv: invalid field or comment delimiter")
)

type ParseError struct {
	StartLine int
	Line      int
	Column    int
	Err       error
}

func (e *ParseError) Unwrap() error { return e.Err }

func (e *ParseError) Error() string {
	place := "parse error on line " + strconv.Itoa(e.Line) + ", column " + strconv.Itoa(e.Column)
	if e.Err == ErrFieldCount {
		place = "record on line " + strconv.Itoa(e.Line)
	} else if e.StartLine != e.Line {
		place = "record on line " + strconv.Itoa(e.StartLine) + "; " + place
	}
	return place + ": " + e.Err.Error()
}

type Reader struct {
	Comma            rune
	Comment          rune
	FieldsPerRecord  int
	LazyQuotes       bool
	TrimLeadingSpace bool
	ReuseRecord      bool
	TrailingComma    bool

	in *bufio.Reader
	// The current line, and what is left of it.
	line, rest string
	lineNumber int
	offset     int64
	// Why the input gave no more.
	ending error
	// The line and column of each field of the last record.
	starts [][2]int
}

func NewReader(r io.Reader) *Reader { return &Reader{Comma: ',', in: bufio.NewReader(r)} }

func (r *Reader) InputOffset() int64 { return r.offset }

func (r *Reader) FieldPos(field int) (line, column int) {
	if field < 0 || field >= len(r.starts) {
		panic("out of range index passed to FieldPos")
	}
	return r.starts[field][0], r.starts[field][1]
}

func isDelimiter(c rune) bool {
	return utf8.ValidRune(c) && !strings.ContainsRune("\x00\"\r\n\uFFFD", c)
}

func (r *Reader) nextLine() bool {
	line, err := r.in.ReadString('\n')
	r.ending, r.offset = err, r.offset+int64(len(line))
	if content, ok := strings.CutSuffix(line, "\r\n"); ok {
		line = content + "\n"
	}
	if line = strings.TrimSuffix(line, "\r"); line != "" {
		r.line, r.rest = line, line
		r.lineNumber++
	}
	return line != ""
}

func (r *Reader) column() int { return len(r.line) - len(r.rest) + 1 }

func (r *Reader) accept(prefix string) (found bool) {
	r.rest, found = strings.CutPrefix(r.rest, prefix)
	return found
}

func (r *Reader) atFieldEnd() bool {
	return r.rest == "" || r.rest == "\n" || strings.HasPrefix(r.rest, string(r.Comma))
}

func (r *Reader) fault(column int, err error) error {
	return &ParseError{r.starts[0][0], r.lineNumber, column, err}
}

func (r *Reader) plainField() (string, error) {
	field, _, _ := strings.Cut(strings.TrimSuffix(r.rest, "\n"), string(r.Comma))
	if at := strings.Index(field, `"`); at != -1 && !r.LazyQuotes {
		return "", r.fault(r.column()+at, ErrBareQuote)
	}
	r.rest = r.rest[len(field):]
	return field, nil
}

func (r *Reader) quotedField() (field string, err error) {
	for {
		content, rest, hasQuote := strings.Cut(r.rest, `"`)
		field, r.rest = field+content, rest
		switch {
		case !hasQuote && r.nextLine():
		case !hasQuote && !r.LazyQuotes:
			return "", r.fault(r.column(), ErrQuote)
		case r.atFieldEnd():
			return field, nil
		case r.accept(`"`) || r.LazyQuotes:
			field += `"`
		default:
			return "", r.fault(r.column()-1, ErrQuote)
		}
	}
}

func (r *Reader) fields() (record []string, err error) {
	r.starts = nil
	for more := true; more; more = r.accept(string(r.Comma)) {
		if r.TrimLeadingSpace {
			r.rest = strings.TrimLeftFunc(strings.TrimSuffix(r.rest, "\n"), unicode.IsSpace) + r.line[len(strings.TrimSuffix(r.line, "\n")):]
		}
		r.starts = append(r.starts, [2]int{r.lineNumber, r.column()})
		read := r.plainField
		if r.accept(`"`) {
			read = r.quotedField
		}
		field, err := read()
		if err != nil {
			return record, err
		}
		record = append(record, field)
	}
	return record, nil
}

func (r *Reader) Read() (record []string, err error) {
	if !isDelimiter(r.Comma) || r.Comment == r.Comma || r.Comment != 0 && !isDelimiter(r.Comment) {
		return nil, errDelimiter
	}
	for skipped := true; skipped; skipped = r.line == "\n" || r.Comment != 0 && r.accept(string(r.Comment)) {
		if !r.nextLine() {
			return nil, r.ending
		}
	}
	if record, err = r.fields(); r.ending != nil && r.ending != io.EOF {
		err = r.ending
	}
	if r.FieldsPerRecord == 0 {
		r.FieldsPerRecord = len(record)
	}
	if err == nil && r.FieldsPerRecord > 0 && len(record) != r.FieldsPerRecord {
		err = &ParseError{r.starts[0][0], r.starts[0][0], 1, ErrFieldCount}
	}
	return record, err
}

func (r *Reader) ReadAll() (records [][]string, err error) {
	for {
		switch record, err := r.Read(); err {
		case nil:
			records = append(records, record)
		case io.EOF:
			return records, nil
		default:
			return nil, err
		}
	}
}
