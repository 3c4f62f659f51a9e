// Package tabwriter aligns the columns that tabs mark in a text.
package tabwriter

import (
	"fmt"
	"internal/text"
	"io"
	"unicode/utf8"
)

const (
	FilterHTML uint = 1 << iota
	StripEscape
	AlignRight
	DiscardEmptyColumns
	TabIndent
	Debug
)

const Escape = '\xff'

type cell struct {
	content string
	width   int
	hardTab bool
	// The width of its column, once that is known.
	room int
}

type Writer struct {
	output                      io.Writer
	minWidth, tabWidth, padding int
	filler                      string
	flags                       uint

	// Whole lines, the cells of the line that is being written, and its unfinished cell.
	lines [][]*cell
	line  []*cell
	open  cell
	// Text of the open cell that has not been measured, and the byte that ends it if it is special.
	run    string
	closer byte
}

func NewWriter(output io.Writer, minwidth, tabwidth, padding int, padchar byte, flags uint) *Writer {
	return new(Writer).Init(output, minwidth, tabwidth, padding, padchar, flags)
}

func (b *Writer) Init(output io.Writer, minwidth, tabwidth, padding int, padchar byte, flags uint) *Writer {
	if min(minwidth, tabwidth, padding) < 0 {
		panic("negative minwidth, tabwidth, or padding")
	}
	if padchar == '\t' {
		flags &^= AlignRight
	}
	*b = Writer{output: output, minWidth: minwidth, tabWidth: tabwidth, padding: padding, filler: text.Byte(padchar), flags: flags}
	return b
}

func (b *Writer) has(flag uint) bool { return b.flags&flag != 0 }

func (b *Writer) endRun() {
	switch b.closer {
	case ';':
		b.open.width++
	case Escape:
		if b.open.width += utf8.RuneCountInString(b.run); !b.has(StripEscape) {
			b.open.width -= 2
		}
	case 0:
		b.open.width += utf8.RuneCountInString(b.run)
	}
	b.open.content += b.run
	b.run, b.closer = "", 0
}

func (b *Writer) keep(c byte) {
	if c != Escape || !b.has(StripEscape) {
		b.run += text.Byte(c)
	}
}

func (b *Writer) endCell(hardTab bool) {
	b.endRun()
	b.line = append(b.line, &cell{content: b.open.content, width: b.open.width, hardTab: hardTab})
	b.open = cell{}
}

func (b *Writer) Write(buf []byte) (n int, err error) {
	defer relabel("Write")
	for i, c := range buf {
		switch {
		case b.closer != 0:
			if b.keep(c); c == b.closer {
				b.endRun()
			}
		case c == '\t' || c == '\v':
			b.endCell(c == '\t')
		case c == '\n' || c == '\f':
			if err = b.endLine(c == '\f'); err != nil {
				return i + 1, err
			}
		case c == Escape || b.has(FilterHTML) && (c == '<' || c == '&'):
			b.endRun()
			b.closer = "\xff>;"[text.Index("\xff<&", text.Byte(c), 0)]
			b.keep(c)
		default:
			b.keep(c)
		}
	}
	return len(buf), nil
}

func (b *Writer) endLine(formFeed bool) error {
	b.endCell(false)
	// A line without tabs ends all columns, so nothing that follows can change what came before.
	plain := len(b.line) == 1
	b.lines, b.line = append(b.lines, b.line), nil
	if !plain && !formFeed {
		return nil
	}
	err := b.flush()
	if err == nil && formFeed && b.has(Debug) {
		_, err = b.output.Write([]byte("---\n"))
	}
	return err
}

// relabel, deferred, says in a panic of the output what the Writer was doing.
func relabel(method string) {
	if cause := recover(); cause != nil {
		panic(fmt.Sprintf("tabwriter: panic during %s (%v)", method, cause))
	}
}

func (b *Writer) Flush() error {
	defer relabel("Flush")
	return b.flush()
}

func (b *Writer) flush() error {
	if b.open.content+b.run != "" {
		b.endCell(false)
	}
	lines, written := append(b.lines, b.line), ""
	b.lines, b.line, b.open, b.closer = nil, nil, cell{}, 0
	b.measure(lines, 0)
	for i, line := range lines {
		if i > 0 {
			written += "\n"
		}
		written += b.layOut(line)
	}
	if written == "" {
		return nil
	}
	n, err := b.output.Write([]byte(written))
	if n < len(written) && err == nil {
		err = io.ErrShortWrite
	}
	return err
}

// measure gives room to the cells of a column, and of those to its right, in each run of lines that have it.
func (b *Writer) measure(lines [][]*cell, column int) {
	for from := 0; from < len(lines); from++ {
		to, room, empty := from, b.minWidth, true
		for ; to < len(lines) && column < len(lines[to])-1; to++ {
			c := lines[to][column]
			room, empty = max(room, c.width+b.padding), empty && c.width <= 0 && !c.hardTab
		}
		if empty && b.has(DiscardEmptyColumns) {
			room = 0
		}
		for _, line := range lines[from:to] {
			line[column].room = room
		}
		if to > from {
			b.measure(lines[from:to], column+1)
		}
		from = to
	}
}

func (b *Writer) layOut(line []*cell) (written string) {
	indenting := b.has(TabIndent)
	for i, c := range line {
		if i > 0 && b.has(Debug) {
			written += "|"
		}
		switch indenting = indenting && c.content == ""; {
		case i == len(line)-1:
			written += c.content
		case b.has(AlignRight):
			written += b.fill(c, indenting) + c.content
		default:
			written += c.content + b.fill(c, indenting)
		}
	}
	return written
}

func (b *Writer) fill(c *cell, withTabs bool) string {
	if !withTabs && b.filler != "\t" {
		return text.Repeat(b.filler, c.room-c.width)
	}
	if b.tabWidth == 0 {
		return ""
	}
	stops := func(width int) int { return (width + b.tabWidth - 1) / b.tabWidth }
	return text.Repeat("\t", stops(stops(c.room)*b.tabWidth-c.width))
}
