package slog

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

type Level int

const (
	LevelDebug Level = 4 * (iota - 1)
	LevelInfo
	LevelWarn
	LevelError
)

var levelNames = map[Level]string{LevelDebug: "DEBUG", LevelInfo: "INFO", LevelWarn: "WARN", LevelError: "ERROR"}

type Leveler interface{ Level() Level }

func (l Level) Level() Level { return l }

func (l Level) String() string {
	named := min(max(l&^3, LevelDebug), LevelError)
	if l == named {
		return levelNames[l]
	}
	return fmt.Sprintf("%s%+d", levelNames[named], int(l-named))
}

func (l Level) AppendText(b []byte) ([]byte, error) { return append(b, l.String()...), nil }
func (l Level) MarshalText() ([]byte, error)        { return l.AppendText(nil) }
func (l Level) MarshalJSON() ([]byte, error)        { return []byte(strconv.Quote(l.String())), nil }

func (l *Level) UnmarshalJSON(data []byte) error {
	s, err := strconv.Unquote(string(data))
	if err != nil {
		return err
	}
	return l.UnmarshalText([]byte(s))
}

func (l *Level) UnmarshalText(data []byte) (err error) {
	name, offset := string(data), 0
	if sign := strings.IndexAny(name, "+-"); sign != -1 {
		offset, err = strconv.Atoi(name[sign:])
		name = name[:sign]
	}
	if err == nil {
		for level, known := range levelNames {
			if strings.ToUpper(name) == known {
				*l = level + Level(offset)
				return nil
			}
		}
		err = errors.New("unknown name")
	}
	return fmt.Errorf("slog: level string %q: %w", data, err)
}

type LevelVar struct{ level Level }

func (v *LevelVar) Level() Level                        { return v.level }
func (v *LevelVar) Set(l Level)                         { v.level = l }
func (v *LevelVar) String() string                      { return "LevelVar(" + v.level.String() + ")" }
func (v *LevelVar) AppendText(b []byte) ([]byte, error) { return v.level.AppendText(b) }
func (v *LevelVar) MarshalText() ([]byte, error)        { return v.level.MarshalText() }
func (v *LevelVar) UnmarshalText(data []byte) error     { return v.level.UnmarshalText(data) }
