package url

import (
	"cmp"
	"errors"
	"internal/text"
	"strconv"
	"strings"
)

type Error struct {
	Op  string
	URL string
	Err error
}

func (e *Error) Error() string { return e.Op + " " + strconv.Quote(e.URL) + ": " + e.Err.Error() }
func (e *Error) Unwrap() error { return e.Err }

func (e *Error) Timeout() bool {
	cause, ok := e.Err.(interface{ Timeout() bool })
	return ok && cause.Timeout()
}

func (e *Error) Temporary() bool {
	cause, ok := e.Err.(interface{ Temporary() bool })
	return ok && cause.Temporary()
}

func Parse(rawURL string) (*URL, error) { return split(rawURL, false).url() }

func ParseRequestURI(rawURL string) (*URL, error) { return split(rawURL, true).url() }

func isScheme(s string) bool {
	return text.DigitValue(s[0]) >= 10 && text.DigitValue(s[0]) < 36 && escape(s, "+") == s && !strings.ContainsAny(s, "_~")
}

func startsWithColonSegment(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return strings.Contains(first, ":")
}

// A spelling is a text cut into the five components of RFC 3986. Each keeps its delimiter, so an
// empty one differs from an absent one, and together they are the text again.
type spelling struct {
	scheme, authority, path, query, fragment string
	// The target of a request has no fragment, and an authority only after a scheme.
	isRequest bool
}

// cutBefore leaves the first delimiter with the tail.
func cutBefore(s, delimiter string) (head, tail string) {
	head, _, _ = strings.Cut(s, delimiter)
	return head, s[len(head):]
}

// split cannot fail. It peels components off both ends, and what remains is the path.
func split(s string, isRequest bool) spelling {
	w := spelling{path: s, isRequest: isRequest}
	if !isRequest {
		w.path, w.fragment = cutBefore(w.path, "#")
	}
	w.path, w.query = cutBefore(w.path, "?")
	if colon := strings.Index(w.path, ":"); colon > 0 && isScheme(w.path[:colon]) {
		w.scheme, w.path = w.path[:colon+1], w.path[colon+1:]
	}
	if rest, slashed := strings.CutPrefix(w.path, "//"); slashed {
		if name, path := cutBefore(rest, "/"); w.scheme != "" || !isRequest && (name != "" || path == "") {
			w.authority, w.path = "//"+name, path
		}
	}
	return w
}

func (w spelling) beforeFragment() string { return w.scheme + w.authority + w.path + w.query }

// isRootless is true of "a/b" and "mailto:a", and false of "/a" and "//a".
func (w spelling) isRootless() bool { return w.authority == "" && !strings.HasPrefix(w.path, "/") }

// misshapen finds what is wrong before anything is decoded.
func (w spelling) misshapen() error {
	whole, isRelative := w.beforeFragment(), w.scheme == "" && w.isRootless()
	for _, rule := range []struct {
		message  string
		isBroken bool
	}{
		{"net/url: invalid control character in URL", strings.ContainsFunc(whole, func(r rune) bool { return r < ' ' || r == 0x7f })},
		{"missing protocol scheme", strings.HasPrefix(whole, ":")},
		{"empty url", w.isRequest && whole == ""},
		{"invalid URI for request", w.isRequest && isRelative && whole != "*"},
		{"first path segment in URL cannot contain colon", isRelative && startsWithColonSegment(w.path)},
	} {
		if rule.isBroken {
			return errors.New(rule.message)
		}
	}
	return nil
}

// url decodes each component by itself, and then reports the leftmost fault.
func (w spelling) url() (*URL, error) {
	u := &URL{
		Scheme:     text.LowerASCII(strings.TrimSuffix(w.scheme, ":")),
		RawQuery:   strings.TrimPrefix(w.query, "?"),
		ForceQuery: w.query == "?",
		OmitHost:   w.scheme != "" && w.authority == "" && !w.isRootless(),
	}
	var inAuthority, inRest, atEnd error
	if w.authority != "" {
		inAuthority = u.readAuthority(w.authority[len("//"):])
	}
	if u.IsAbs() && w.isRootless() {
		u.Opaque = w.path
	} else if w.beforeFragment() == "*" {
		u.Path = "*" // It means the whole server, and is never escaped.
	} else {
		inRest = u.setPath(w.path)
	}
	u.Fragment, u.RawFragment, atEnd = decoded(strings.TrimPrefix(w.fragment, "#"), inFragment)
	if err := cmp.Or(w.misshapen(), inAuthority, inRest); err != nil {
		return nil, &Error{"parse", w.beforeFragment(), err}
	}
	if atEnd != nil {
		return nil, &Error{"parse", w.beforeFragment() + w.fragment, atEnd}
	}
	return u, nil
}

func (u *URL) setPath(written string) (err error) {
	u.Path, u.RawPath, err = decoded(written, inPath)
	return err
}

func (u *URL) readAuthority(authority string) (err error) {
	at := strings.LastIndex(authority, "@")
	if u.Host, err = readHost(u.Scheme, authority[at+1:]); err != nil || at == -1 {
		return err
	}
	if user := authority[:at]; escape(user, inUser+"!'()*:%@") != user {
		return errors.New("net/url: invalid userinfo")
	}
	name, password, hasPassword := strings.Cut(authority[:at], ":")
	name, nameErr := PathUnescape(name)
	password, err = PathUnescape(password)
	u.User = &Userinfo{name, password, hasPassword}
	return cmp.Or(nameErr, err)
}
