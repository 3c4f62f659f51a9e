package testing

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// search tells whether a regular expression matches within the name, or else what is wrong with it.
func search(pattern, name string) (found bool, fault string)

// How often each full name has been asked for.
var uses = map[string]int{}

func (c *common) nameOfChild(name string) string {
	if c.parent == nil && c.name == "" {
		return name
	}
	wanted := c.name + "/"
	for _, r := range name {
		switch {
		case unicode.IsSpace(r):
			wanted += "_"
		case strconv.IsPrint(r):
			wanted += string(r)
		default:
			wanted += strings.Trim(strconv.QuoteRune(r), "'")
		}
	}
	full := wanted
	for ; uses[full] > 0 || name == "" && full == wanted; uses[wanted]++ {
		full = fmt.Sprintf("%s#%02d", wanted, uses[wanted])
	}
	uses[full]++
	return full
}

// splitOutsideBrackets cuts a pattern at each separator that is not in brackets or escaped.
func splitOutsideBrackets(pattern string, separator byte) (parts []string) {
	depth, from := 0, 0
	for at := 0; at < len(pattern); at++ {
		switch c := pattern[at]; {
		case c == '\\':
			at++
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case c == separator && depth == 0:
			parts, from = append(parts, pattern[from:at]), at+1
		}
	}
	return append(parts, pattern[from:])
}

// matches holds each level of a name against that of the pattern. Levels that the name lacks count
// as matched if its subtests may still match them.
func matches(pattern, name string, withSubtests bool) bool {
	levels := strings.Split(name, "/")
	for _, alternative := range splitOutsideBrackets(pattern, '|') {
		parts := splitOutsideBrackets(alternative, '/')
		found := withSubtests || len(parts) <= len(levels)
		for i := 0; found && i < min(len(parts), len(levels)); i++ {
			found, _ = search(strings.ReplaceAll(parts[i], " ", "_"), levels[i])
		}
		if found {
			return true
		}
	}
	return false
}

func isSelected(pattern, name string) bool {
	return (pattern == "" || matches(pattern, name, true)) && (*skipPattern == "" || !matches(*skipPattern, name, false))
}
