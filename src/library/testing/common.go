// Package testing runs a snippet's tests, examples, benchmarks and the seeds of its fuzz tests.
package testing

import (
	"context"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"unicode"
)

type TB interface {
	ArtifactDir() string
	Attr(key, value string)
	Chdir(dir string)
	Cleanup(func())
	Context() context.Context
	Error(args ...any)
	Errorf(format string, args ...any)
	Fail()
	FailNow()
	Failed() bool
	Fatal(args ...any)
	Fatalf(format string, args ...any)
	Helper()
	Log(args ...any)
	Logf(format string, args ...any)
	Name() string
	Output() io.Writer
	Setenv(key, value string)
	Skip(args ...any)
	SkipNow()
	Skipf(format string, args ...any)
	Skipped() bool
	TempDir() string
	private()
}

// A common is a node in the tree of tests. The root has no name, and is never run.
type common struct {
	name   string
	parent *common
	// Where Run was called for it, and the line of its function.
	origin   site
	declared int

	failed, skipped bool
	// Its function has returned, or has been left by FailNow or SkipNow.
	hasEnded bool
	// Its verdict is given.
	isOver bool
	// It stands for its parent inside a bubble of package synctest.
	inBubble bool
	// Nanoseconds of the virtual clock.
	resumed, duration int64

	kept       []row
	unfinished string

	parallelism
	belongings
}

// What a test has set up, and undoes at its end.
type belongings struct {
	cleanups     []func()
	isCleaningUp bool
	context      context.Context
	cancel       func()
	temporary    string
	folders      int
	artifacts    string
}

func (c *common) private() {}

func (c *common) Name() string  { return c.name }
func (c *common) Failed() bool  { return c.failed }
func (c *common) Skipped() bool { return c.skipped }

func (c *common) Log(args ...any)                 { c.log(fmt.Sprintln(args...)) }
func (c *common) Logf(format string, args ...any) { c.log(fmt.Sprintf(format, args...)) }

func (c *common) Error(args ...any)                 { c.Log(args...); c.Fail() }
func (c *common) Errorf(format string, args ...any) { c.Logf(format, args...); c.Fail() }
func (c *common) Fatal(args ...any)                 { c.Log(args...); c.FailNow() }
func (c *common) Fatalf(format string, args ...any) { c.Logf(format, args...); c.FailNow() }
func (c *common) Skip(args ...any)                  { c.Log(args...); c.SkipNow() }
func (c *common) Skipf(format string, args ...any)  { c.Logf(format, args...); c.SkipNow() }

func (c *common) Fail() {
	for at := c; at != nil; at = at.parent {
		at.failed = true
	}
	if c.isOver {
		panic("Fail in goroutine after " + c.name + " has completed")
	}
}

func (c *common) FailNow() {
	c.Fail()
	c.leave()
}

func (c *common) SkipNow() {
	c.skipped = true
	c.leave()
}

func (c *common) leave() {
	c.hasEnded = true
	runtime.Goexit()
}

func (c *common) Attr(key, value string) {
	switch {
	case strings.ContainsFunc(key, unicode.IsSpace):
		c.Errorf("disallowed whitespace in attribute key %q", key)
	case strings.ContainsAny(value, "\r\n"):
		c.Errorf("disallowed newline in attribute value %q", value)
	default:
		c.announce("ATTR", key, value)
	}
}

func (c *common) Cleanup(f func()) { c.cleanups = append(c.cleanups, f) }

// cleanUp goes on with the rest even if a function panics or ends the goroutine.
func (c *common) cleanUp() {
	if c.isCleaningUp = true; c.cancel != nil {
		c.cancel()
	}
	if last := len(c.cleanups) - 1; last >= 0 {
		f := c.cleanups[last]
		c.cleanups = c.cleanups[:last]
		defer c.cleanUp()
		f()
	}
}

func (c *common) Context() context.Context {
	if c.context == nil {
		if c.context, c.cancel = context.WithCancel(context.Background()); c.isCleaningUp {
			c.cancel()
		}
	}
	return c.context
}

func (c *common) must(operation string, err error) {
	if err != nil {
		c.Fatalf("%s: %v", operation, err)
	}
}

func (c *common) TempDir() string {
	if c.temporary == "" {
		plain := strings.FieldsFunc(c.name, func(r rune) bool { return r == '/' || r == '*' || r == '\\' })
		made, err := os.MkdirTemp("", strings.Join(plain, ""))
		c.must("TempDir", err)
		c.temporary = made
		c.Cleanup(func() {
			os.RemoveAll(made)
			c.temporary = ""
		})
	}
	c.folders++
	folder := fmt.Sprintf("%s/%03d", c.temporary, c.folders)
	c.must("TempDir", os.Mkdir(folder, 0o777))
	return folder
}

func (c *common) ArtifactDir() string {
	if c.artifacts == "" {
		c.artifacts = c.TempDir()
	}
	return c.artifacts
}

func (c *common) Setenv(key, value string) {
	c.claimProcess()
	if before, wasSet := os.LookupEnv(key); wasSet {
		c.Cleanup(func() { os.Setenv(key, before) })
	} else {
		c.Cleanup(func() { os.Unsetenv(key) })
	}
	c.must("cannot set environment variable", os.Setenv(key, value))
}

func (c *common) Chdir(dir string) {
	c.claimProcess()
	before, _ := os.Getwd()
	if err := os.Chdir(dir); err != nil {
		c.Fatal(err)
	}
	c.Cleanup(func() { os.Chdir(before) })
	now, _ := os.Getwd()
	c.Setenv("PWD", now)
}
