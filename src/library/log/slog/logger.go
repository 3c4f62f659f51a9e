// Package slog writes structured logs.
package slog

import (
	"context"
	"log"
	"strings"
	"time"
)

type Logger struct{ handler Handler }

func New(h Handler) *Logger {
	if h == nil {
		panic("nil Handler")
	}
	return &Logger{h}
}

var (
	standard = New(&lineHandler{style: logStyle, options: HandlerOptions{Level: logLevel}})
	// The level at which this package and log pass lines to each other.
	logLevel = new(LevelVar)
)

func Default() *Logger { return standard }

func SetDefault(l *Logger) {
	standard = l
	if h, ok := l.handler.(*lineHandler); !ok || h.style != logStyle {
		log.SetOutput(logWriter{l.handler, logLevel})
		log.SetFlags(0)
	}
}

func SetLogLoggerLevel(level Level) (oldLevel Level) {
	oldLevel, logLevel.level = logLevel.level, level
	return oldLevel
}

type logWriter struct {
	handler Handler
	level   Leveler
}

func (w logWriter) Write(line []byte) (int, error) {
	New(w.handler).LogAttrs(nil, w.level.Level(), strings.TrimSuffix(string(line), "\n"))
	return len(line), nil
}

func NewLogLogger(h Handler, level Level) *log.Logger {
	return log.New(logWriter{h, level}, "", 0)
}

func (l *Logger) Handler() Handler { return l.handler }

func With(args ...any) *Logger { return standard.With(args...) }

func (l *Logger) With(args ...any) *Logger {
	if len(args) == 0 {
		return l
	}
	return New(l.handler.WithAttrs(attrsOf(args)))
}

func (l *Logger) WithGroup(name string) *Logger {
	if name == "" {
		return l
	}
	return New(l.handler.WithGroup(name))
}

func orBackground(ctx context.Context) context.Context {
	if ctx == nil {
		return context.Background()
	}
	return ctx
}

func (l *Logger) Enabled(ctx context.Context, level Level) bool {
	return l.handler.Enabled(orBackground(ctx), level)
}

func (l *Logger) LogAttrs(ctx context.Context, level Level, msg string, attrs ...Attr) {
	if l.Enabled(ctx, level) {
		record := NewRecord(time.Now(), level, msg, callerPC())
		record.AddAttrs(attrs...)
		l.handler.Handle(orBackground(ctx), record)
	}
}

func (l *Logger) Log(ctx context.Context, level Level, msg string, args ...any) {
	l.LogAttrs(ctx, level, msg, attrsOf(args)...)
}

func LogAttrs(ctx context.Context, level Level, msg string, attrs ...Attr) {
	standard.LogAttrs(ctx, level, msg, attrs...)
}

func Log(ctx context.Context, level Level, msg string, args ...any) {
	standard.Log(ctx, level, msg, args...)
}

func Debug(msg string, args ...any) { standard.Debug(msg, args...) }
func Info(msg string, args ...any)  { standard.Info(msg, args...) }
func Warn(msg string, args ...any)  { standard.Warn(msg, args...) }
func Error(msg string, args ...any) { standard.Error(msg, args...) }

func (l *Logger) Debug(msg string, args ...any) { l.Log(nil, LevelDebug, msg, args...) }
func (l *Logger) Info(msg string, args ...any)  { l.Log(nil, LevelInfo, msg, args...) }
func (l *Logger) Warn(msg string, args ...any)  { l.Log(nil, LevelWarn, msg, args...) }
func (l *Logger) Error(msg string, args ...any) { l.Log(nil, LevelError, msg, args...) }

func DebugContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelDebug, msg, args...) }

func InfoContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelInfo, msg, args...) }

func WarnContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelWarn, msg, args...) }

func ErrorContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelError, msg, args...) }

func (l *Logger) DebugContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelDebug, msg, args...)
}

func (l *Logger) InfoContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelInfo, msg, args...)
}

func (l *Logger) WarnContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelWarn, msg, args...)
}

func (l *Logger) ErrorContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelError, msg, args...)
}
