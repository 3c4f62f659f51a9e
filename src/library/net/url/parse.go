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

func Parse(rawURL string) (*URL, error) {
	reference, fragment, _ := strings.Cut(rawURL, "#")
	u := new(URL)
	err := u.read(reference, false)
	if err != nil {
		return nil, &Error{"parse", reference, err}
	}
	if u.Fragment, u.RawFragment, err = decoded(fragment, inFragment); err != nil {
		return nil, &Error{"parse", rawURL, err}
	}
	return u, nil
}

func ParseRequestURI(rawURL string) (*URL, error) {
	u := new(URL)
	if err := u.read(rawURL, true); err != nil {
		return nil, &Error{"parse", rawURL, err}
	}
	return u, nil
}

func isScheme(s string) bool {
	return text.DigitValue(s[0]) >= 10 && text.DigitValue(s[0]) < 36 && escape(s, "+") == s && !strings.ContainsAny(s, "_~")
}

func startsWithColonSegment(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return strings.Contains(first, ":")
}

func (u *URL) read(s string, isRequest bool) error {
	switch scheme, rest, found := strings.Cut(s, ":"); {
	case strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r == 0x7f }):
		return errors.New("net/url: invalid control character in URL")
	case s == "" && isRequest:
		return errors.New("empty url")
	case s == "*":
		u.Path = s
		return nil
	case found && scheme == "":
		return errors.New("missing protocol scheme")
	case found && isScheme(scheme):
		u.Scheme, s = text.LowerASCII(scheme), rest
	}
	s, query, hasQuery := strings.Cut(s, "?")
	u.RawQuery, u.ForceQuery = query, hasQuery && query == ""
	switch rooted := strings.HasPrefix(s, "/"); {
	case !rooted && u.Scheme != "":
		u.Opaque = s
		return nil
	case !rooted && isRequest:
		return errors.New("invalid URI for request")
	case startsWithColonSegment(s):
		return errors.New("first path segment in URL cannot contain colon")
	case strings.HasPrefix(s, "//") && (u.Scheme != "" || !isRequest && !strings.HasPrefix(s, "///")):
		authority, _, _ := strings.Cut(s[2:], "/")
		return cmp.Or(u.readAuthority(authority), u.setPath(s[2+len(authority):]))
	}
	u.OmitHost = u.Scheme != ""
	return u.setPath(s)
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
