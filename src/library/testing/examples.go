package testing

import (
	"internal/rt"
	"io"
	"os"
	"slices"
	"strings"
)

func (root *T) runExample(example InternalExample) {
	c := new(common)
	if root.adopt(c, example.Name, example.F); !isSelected(*runPattern, c.name) || *failFast && root.failed {
		return
	}
	testsRun++
	c.announce("RUN")
	c.resumed = rt.Now()
	got, want := c.capture(example.F), example.Output
	c.duration = rt.Now() - c.resumed
	heading := "want:"
	isRight := strings.TrimSpace(got) == strings.TrimSpace(want)
	if example.Unordered {
		heading, isRight = "want (unordered):", slices.Equal(inOrder(got), inOrder(want))
	} else {
		got, want = strings.TrimSpace(got), strings.TrimSpace(want)
	}
	if !isRight {
		c.Fail()
		c.kept = []row{{before: "got:"}, {before: got}, {before: heading}, {before: want}}
	}
	c.report()
}

// capture returns what f prints. A pipe holds any amount, so nobody need read it meanwhile.
func (c *common) capture(f func()) string {
	reader, writer, _ := os.Pipe()
	before := os.Stdout
	os.Stdout = writer
	defer func() {
		os.Stdout = before
		if cause := recover(); cause != nil {
			c.crash(cause)
		}
	}()
	f()
	writer.Close()
	printed, _ := io.ReadAll(reader)
	return string(printed)
}

func inOrder(text string) []string {
	return slices.Sorted(strings.SplitSeq(strings.TrimSpace(text), "\n"))
}
