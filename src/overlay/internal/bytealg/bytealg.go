package bytealg

import "strings"

func Equal(a, b []byte) bool                   { return string(a) == string(b) }
func CountString(s string, c byte) int         { return strings.Count(s, string([]byte{c})) }
func IndexByteString(s string, c byte) int     { return strings.IndexByte(s, c) }
func LastIndexByteString(s string, c byte) int { return strings.LastIndexByte(s, c) }
