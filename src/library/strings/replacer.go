package strings

import "io"

type Replacer struct {
	// Old and new strings in turn, in order of priority.
	pairs []string
	// Whether an old string can match at a byte.
	starts [256]bool
}

func NewReplacer(oldnew ...string) *Replacer {
	if len(oldnew)%2 != 0 {
		panic("strings.NewReplacer: odd argument count")
	}
	r := &Replacer{pairs: append([]string(nil), oldnew...)}
	for i := 0; i < len(oldnew); i += 2 {
		if oldnew[i] != "" {
			r.starts[oldnew[i][0]] = true
			continue
		}
		for c := range r.starts {
			r.starts[c] = true
		}
	}
	return r
}

// match returns the index of the first old string that starts s, or -1.
func (r *Replacer) match(s string, allowEmpty bool) int {
	for i := 0; i < len(r.pairs); i += 2 {
		if old := r.pairs[i]; HasPrefix(s, old) && (allowEmpty || old != "") {
			return i
		}
	}
	return -1
}

func (r *Replacer) Replace(s string) string {
	replaced, copied, allowEmpty := "", 0, true
	for at := 0; at <= len(s); {
		found := -1
		if at == len(s) || r.starts[s[at]] {
			found = r.match(s[at:], allowEmpty)
		}
		if found == -1 {
			at, allowEmpty = at+1, true
			continue
		}
		replaced += s[copied:at] + r.pairs[found+1]
		at += len(r.pairs[found])
		copied, allowEmpty = at, r.pairs[found] != ""
	}
	return replaced + s[copied:]
}

func (r *Replacer) WriteString(w io.Writer, s string) (n int, err error) {
	return io.WriteString(w, r.Replace(s))
}
