package stringslite

import "strings"

func Cut(s, sep string) (before, after string, found bool) { return strings.Cut(s, sep) }
func HasPrefix(s, prefix string) bool                      { return strings.HasPrefix(s, prefix) }
func TrimSuffix(s, suffix string) string                   { return strings.TrimSuffix(s, suffix) }
