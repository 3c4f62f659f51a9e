package main

import (
	"context"
	"fmt"
	"log/slog"
)

type Key string

func logs(ctx context.Context, l *slog.Logger, a any, err error, r slog.Record, rest []any, st fmt.Stringer) {
	slog.Info("m", "k", 1, slog.Int("a", 1))
	slog.Warn("m", 11, "k") // WARNING slog.Warn arg "11" should be a string or a slog.Attr (possible missing key or value)
	slog.Info("m", "k1", 1, "k2") // WARNING call to slog.Info missing a final value
	slog.Error("m", err) // WARNING slog.Error arg "err" should be a string or a slog.Attr (possible missing key or value)
	slog.Error("m", st)
	slog.Info("m", Key("k"), 1) // WARNING slog.Info arg "Key(\"k\")" should be a string or a slog.Attr (possible missing key or value)
	slog.Info("m", a)
	slog.Info("m", a, 1)
	slog.Info("m", a, 1, 2) // WARNING slog.Info arg "2" should probably be a string or a slog.Attr (previous arg "1" cannot be a key)
	slog.Info("m", a, "k")
	slog.Info("m", a, "k", 1)
	slog.Info("m", a, 1, "k") // WARNING call to slog.Info has a missing or misplaced value
	slog.Info("m", a, "k", 1, 2) // WARNING slog.Info arg "2" should probably be a string or a slog.Attr (previous arg "1" cannot be a key)
	slog.Info("m", a, slog.Int("a", 1), 2)
	slog.Info("m", rest...)
	slog.Info("m", nil) // WARNING slog.Info arg "nil" should be a string or a slog.Attr (possible missing key or value)
	slog.Info("m", "k", slog.Int("a", 1))
	slog.InfoContext(ctx, "m", "k") // WARNING call to slog.InfoContext missing a final value
	slog.Log(ctx, 0, "m", "k") // WARNING call to slog.Log missing a final value
	slog.Group("g", "k") // WARNING call to slog.Group missing a final value
	l.With("k") // WARNING call to slog.Logger.With missing a final value
	l.Debug("m", 1+2, 2) // WARNING slog.Logger.Debug arg "1 + 2" should be a string or a slog.Attr (possible missing key or value)
	r.Add("k") // WARNING call to slog.Record.Add missing a final value
}

func main() {}
