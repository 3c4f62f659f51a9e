package slog

import (
	"context"
	"errors"
	"io"
	"slices"
)

const (
	TimeKey    = "time"
	LevelKey   = "level"
	MessageKey = "msg"
	SourceKey  = "source"
)

type Handler interface {
	Enabled(context.Context, Level) bool
	Handle(context.Context, Record) error
	WithAttrs(attrs []Attr) Handler
	WithGroup(name string) Handler
}

type HandlerOptions struct {
	AddSource   bool
	Level       Leveler
	ReplaceAttr func(groups []string, a Attr) Attr
}

type TextHandler struct{ lines *lineHandler }

func NewTextHandler(w io.Writer, opts *HandlerOptions) *TextHandler {
	return &TextHandler{newLineHandler(textStyle, w, opts)}
}

func (h *TextHandler) Enabled(ctx context.Context, level Level) bool {
	return h.lines.Enabled(ctx, level)
}
func (h *TextHandler) Handle(ctx context.Context, r Record) error { return h.lines.Handle(ctx, r) }
func (h *TextHandler) WithAttrs(attrs []Attr) Handler             { return &TextHandler{h.lines.withAttrs(attrs)} }
func (h *TextHandler) WithGroup(name string) Handler              { return &TextHandler{h.lines.withGroup(name)} }

type JSONHandler struct{ lines *lineHandler }

func NewJSONHandler(w io.Writer, opts *HandlerOptions) *JSONHandler {
	return &JSONHandler{newLineHandler(jsonStyle, w, opts)}
}

func (h *JSONHandler) Enabled(ctx context.Context, level Level) bool {
	return h.lines.Enabled(ctx, level)
}
func (h *JSONHandler) Handle(ctx context.Context, r Record) error { return h.lines.Handle(ctx, r) }
func (h *JSONHandler) WithAttrs(attrs []Attr) Handler             { return &JSONHandler{h.lines.withAttrs(attrs)} }
func (h *JSONHandler) WithGroup(name string) Handler              { return &JSONHandler{h.lines.withGroup(name)} }

var DiscardHandler Handler = NewMultiHandler()

type MultiHandler struct{ handlers []Handler }

func NewMultiHandler(handlers ...Handler) *MultiHandler { return &MultiHandler{slices.Clone(handlers)} }

func (h *MultiHandler) Enabled(ctx context.Context, l Level) bool {
	return slices.ContainsFunc(h.handlers, func(each Handler) bool { return each.Enabled(ctx, l) })
}

func (h *MultiHandler) Handle(ctx context.Context, r Record) error {
	var failures []error
	for _, each := range h.handlers {
		if each.Enabled(ctx, r.Level) {
			failures = append(failures, each.Handle(ctx, r))
		}
	}
	return errors.Join(failures...)
}

func (h *MultiHandler) derived(derive func(Handler) Handler) Handler {
	result := NewMultiHandler(h.handlers...)
	for i, each := range h.handlers {
		result.handlers[i] = derive(each)
	}
	return result
}

func (h *MultiHandler) WithAttrs(attrs []Attr) Handler {
	return h.derived(func(each Handler) Handler { return each.WithAttrs(attrs) })
}

func (h *MultiHandler) WithGroup(name string) Handler {
	return h.derived(func(each Handler) Handler { return each.WithGroup(name) })
}
