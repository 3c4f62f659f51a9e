package slog

import (
	"context"
	"io"
	"log"
	"slices"
	"strings"
)

type style int

const (
	// The default logger's, which writes through package log.
	logStyle style = iota
	textStyle
	jsonStyle
)

type lineHandler struct {
	style   style
	out     io.Writer
	options HandlerOptions
	groups  []string
	// The items written so far: outside all groups, then in each.
	items [][]string
}

func newLineHandler(s style, w io.Writer, options *HandlerOptions) *lineHandler {
	h := &lineHandler{style: s, out: w}
	if options != nil {
		h.options = *options
	}
	return h
}

func (h *lineHandler) Enabled(_ context.Context, level Level) bool {
	if h.options.Level == nil {
		return level >= LevelInfo
	}
	return level >= h.options.Level.Level()
}

func (h *lineHandler) WithAttrs(attrs []Attr) Handler { return h.withAttrs(attrs) }
func (h *lineHandler) WithGroup(name string) Handler  { return h.withGroup(name) }

func (h lineHandler) withGroup(name string) *lineHandler {
	h.groups = append(slices.Clip(h.groups), name)
	return &h
}

func (h lineHandler) withAttrs(attrs []Attr) *lineHandler {
	items, depth := make([][]string, len(h.groups)+1), len(h.groups)
	copy(items, h.items)
	items[depth] = slices.Concat(items[depth], h.written(h.groups, attrs))
	h.items = items
	return &h
}

// written gives the items for attributes that lie within groups.
func (h *lineHandler) written(groups []string, attrs []Attr) (items []string) {
	for _, a := range attrs {
		if a.Value = a.Value.Resolve(); a.Value.kind != KindGroup && h.options.ReplaceAttr != nil {
			a = h.options.ReplaceAttr(groups, a)
			a.Value = a.Value.Resolve()
		}
		switch isGroup := a.Value.kind == KindGroup; {
		case a.Key == "" && a.Value.held == nil:
		case isGroup && a.Key == "":
			items = append(items, h.written(groups, a.Value.Group())...)
		case isGroup:
			items = append(items, h.grouped(a.Key, h.written(append(slices.Clip(groups), a.Key), a.Value.Group()))...)
		case h.style == jsonStyle:
			items = append(items, jsonText(a.Key)+":"+guarded(jsonText, a.Value.held))
		default:
			key := strings.Join(append(slices.Clip(groups), a.Key), ".")
			items = append(items, plainText(key)+"="+guarded(plainText, a.Value.held))
		}
	}
	return items
}

// grouped wraps the items of a group. In text, their keys name it already.
func (h *lineHandler) grouped(name string, items []string) []string {
	if h.style != jsonStyle || len(items) == 0 {
		return items
	}
	return []string{jsonText(name) + ":{" + strings.Join(items, ",") + "}"}
}

func (h *lineHandler) header(r Record) []string {
	if h.style == logStyle {
		return []string{r.Level.String(), r.Message}
	}
	var attrs []Attr
	if !r.Time.IsZero() {
		attrs = append(attrs, Time(TimeKey, r.Time))
	}
	attrs = append(attrs, Any(LevelKey, r.Level))
	if source := r.Source(); h.options.AddSource && source != nil {
		attrs = append(attrs, Any(SourceKey, source))
	}
	return h.written(nil, append(attrs, String(MessageKey, r.Message)))
}

func (h *lineHandler) Handle(_ context.Context, r Record) (err error) {
	header, items := h.header(r), h.withAttrs(r.attrs).items
	for depth, name := range slices.Backward(h.groups) {
		items[depth] = slices.Concat(items[depth], h.grouped(name, items[depth+1]))
	}
	switch all := append(header, items[0]...); h.style {
	case jsonStyle:
		_, err = h.out.Write([]byte("{" + strings.Join(all, ",") + "}\n"))
	case textStyle:
		_, err = h.out.Write([]byte(strings.Join(all, " ") + "\n"))
	default:
		err = log.Output(1, strings.Join(all, " "))
	}
	return err
}
