package testing

import (
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"
)

// calls lists the running goroutine's calls in the snippet, innermost first: "function\nfile\nline".
func calls() []string

// declarationLine is 0 unless f is one of the snippet's functions.
func declarationLine(f any) int

// emit writes to the real standard output. Unless line is 0, the text links to it.
func emit(text string, line int)

// A site is a line of the snippet. The zero site is none.
type site struct {
	function, file string
	line           int
}

func siteOf(call string) site {
	parts := strings.Split(call, "\n")
	line, _ := strconv.Atoi(parts[2])
	return site{parts[0], path.Base(parts[1]), line}
}

var helpers = map[string]bool{}

func (c *common) Helper() {
	if all := calls(); len(all) > 0 {
		helpers[siteOf(all[0]).function] = true
	}
}

// blame finds the innermost call that is no helper's. If all are, it is where the test was started.
func (c *common) blame() (at site) {
	for _, call := range calls() {
		if at = siteOf(call); !helpers[at.function] {
			return at
		}
	}
	if c.origin.line != 0 {
		return c.origin
	}
	return at
}

// A row is one line of output, of which the middle may link to a line of the snippet.
type row struct {
	before, link, after string
	line                int
}

const indent = "    "

func show(rows ...row) {
	for _, r := range rows {
		emit(r.before, 0)
		emit(r.link, r.line)
		emit(r.after+"\n", 0)
	}
}

// The test that the last lines of a verbose run were about.
var subject string

func (c *common) announce(event string, details ...string) {
	if subject = c.name; *verbose {
		show(row{before: fmt.Sprintf("=== %-5s %s", event, strings.Join(append([]string{c.name}, details...), " "))})
	}
}

// record shows rows at once in a verbose run, and otherwise keeps them in case the test fails.
func (c *common) record(rows ...row) {
	for c.parent != nil && (c.isOver || c.inBubble) {
		c = c.parent
	}
	if c.parent == nil && c.name == "" {
		show(rows...)
	} else if !*verbose {
		c.kept = append(c.kept, rows...)
	} else {
		if subject != c.name {
			c.announce("NAME")
		}
		show(rows...)
	}
}

func (c *common) log(message string) {
	c.endOutput()
	var rows []row
	for line := range strings.SplitSeq(strings.TrimSuffix(message, "\n"), "\n") {
		rows = append(rows, row{before: indent + indent, after: line})
	}
	rows[0].before = indent
	if at := c.blame(); at.line != 0 {
		rows[0] = row{indent, at.file + ":" + strconv.Itoa(at.line), ": " + rows[0].after, at.line}
	}
	c.record(rows...)
}

type output struct{ test *common }

func (c *common) Output() io.Writer { return output{c} }

func (o output) Write(p []byte) (int, error) {
	lines := strings.Split(o.test.unfinished+string(p), "\n")
	o.test.unfinished = lines[len(lines)-1]
	for _, line := range lines[:len(lines)-1] {
		o.test.record(row{before: indent, after: line})
	}
	return len(p), nil
}

func (c *common) endOutput() {
	if c.unfinished != "" {
		c.Output().Write([]byte("\n"))
	}
}

// verdict is the test's line and what it has kept, if that is to be seen.
func (c *common) verdict(suffix string) []row {
	heading := row{before: "--- PASS: ", link: c.name, after: suffix}
	switch {
	case c.failed:
		heading.before, heading.line = "--- FAIL: ", c.declared
	case !*verbose:
		return nil
	case c.skipped:
		heading.before = "--- SKIP: "
	}
	return append([]row{heading}, c.kept...)
}

// report hands the verdict to the parent, whose own comes first. That of a top test is shown.
func (c *common) report() {
	if c.endOutput(); c.inBubble {
		return
	}
	rows := c.verdict(fmt.Sprintf(" (%.2fs)", float64(c.duration)/1e9))
	if c.parent.parent == nil {
		subject = c.name
		show(rows...)
		return
	}
	for _, r := range rows {
		r.before = indent + r.before
		c.parent.kept = append(c.parent.kept, r)
	}
}
