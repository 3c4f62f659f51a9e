// Package url reads and writes the URLs of RFC 3986.
package url

import (
	"cmp"
	"path"
	"strings"
)

type URL struct {
	Scheme      string
	Opaque      string
	User        *Userinfo
	Host        string
	Path        string
	Fragment    string
	RawQuery    string
	RawPath     string
	RawFragment string
	ForceQuery  bool
	OmitHost    bool
}

type Userinfo struct {
	username, password string
	passwordSet        bool
}

func User(username string) *Userinfo                   { return &Userinfo{username: username} }
func UserPassword(username, password string) *Userinfo { return &Userinfo{username, password, true} }

func (u *Userinfo) orEmpty() *Userinfo       { return cmp.Or(u, &Userinfo{}) }
func (u *Userinfo) Username() string         { return u.orEmpty().username }
func (u *Userinfo) Password() (string, bool) { return u.orEmpty().password, u.orEmpty().passwordSet }

func (u *Userinfo) String() string {
	if password, set := u.Password(); set {
		return escape(u.username, inUser) + ":" + escape(password, inUser)
	}
	return escape(u.Username(), inUser)
}

func (u *URL) IsAbs() bool             { return u.Scheme != "" }
func (u *URL) EscapedFragment() string { return encoded(u.Fragment, u.RawFragment, inFragment) }

func (u *URL) EscapedPath() string {
	if u.Path == "*" && u.RawPath == "" {
		return u.Path
	}
	return encoded(u.Path, u.RawPath, inPath)
}

func (u *URL) Clone() *URL {
	if u == nil {
		return nil
	}
	clone := *u
	if u.User != nil {
		clone.User = new(*u.User)
	}
	return &clone
}

func (u *URL) Query() Values {
	values, _ := ParseQuery(u.RawQuery)
	return values
}

func (u *URL) Port() string {
	if colon := strings.LastIndex(u.Host, ":"); colon != -1 && isPort(u.Host[colon:]) {
		return u.Host[colon+1:]
	}
	return ""
}

func (u *URL) Hostname() string {
	name := strings.TrimSuffix(u.Host, ":"+u.Port())
	if strings.HasPrefix(name, "[") && strings.HasSuffix(name, "]") {
		return name[1 : len(name)-1]
	}
	return name
}

func (u *URL) writtenQuery() string {
	if u.RawQuery == "" && !u.ForceQuery {
		return ""
	}
	return "?" + u.RawQuery
}

func (u *URL) RequestURI() string {
	if strings.HasPrefix(u.Opaque, "//") {
		return u.Scheme + ":" + u.Opaque + u.writtenQuery()
	}
	return cmp.Or(u.Opaque, u.EscapedPath(), "/") + u.writtenQuery()
}

// hierarchy is the authority and the path.
func (u *URL) hierarchy() string {
	host, escaped := escape(u.Host, inHost), u.EscapedPath()
	if host != "" && escaped != "" && escaped[0] != '/' {
		escaped = "/" + escaped
	}
	switch {
	case u.User != nil:
		return "//" + u.User.String() + "@" + host + escaped
	case host != "", u.IsAbs() && !u.OmitHost && escaped != "":
		return "//" + host + escaped
	case u.OmitHost && strings.HasPrefix(escaped, "//"):
		return "%2F" + escaped[1:] // Or it would be read as an authority.
	case !u.IsAbs() && startsWithColonSegment(escaped):
		return "./" + escaped
	}
	return escaped
}

func (u *URL) String() string {
	written := cmp.Or(u.Opaque, u.hierarchy()) + u.writtenQuery()
	if u.IsAbs() {
		written = u.Scheme + ":" + written
	}
	if u.Fragment != "" {
		written += "#" + u.EscapedFragment()
	}
	return written
}

func (u *URL) Redacted() string {
	if u == nil {
		return ""
	}
	shown := *u
	if _, set := u.User.Password(); set {
		shown.User = UserPassword(u.User.username, "xxxxx")
	}
	return shown.String()
}

func JoinPath(base string, elem ...string) (result string, err error) {
	u, err := Parse(base)
	if err == nil {
		err = u.setPath(u.joinedPath(elem))
	}
	if err != nil {
		return "", err
	}
	return u.String(), nil
}

func (u *URL) JoinPath(elem ...string) *URL {
	result := *u
	if result.setPath(u.joinedPath(elem)) != nil {
		result = *u
	}
	return &result
}

func (u *URL) joinedPath(elem []string) string {
	parts := append([]string{"/" + u.EscapedPath()}, elem...)
	joined := path.Join(parts...)
	if !strings.HasPrefix(u.EscapedPath(), "/") {
		joined = joined[1:]
	}
	if strings.HasSuffix(parts[len(parts)-1], "/") && !strings.HasSuffix(joined, "/") {
		joined += "/"
	}
	return joined
}

func withoutDotSegments(s string) string {
	if s == "" {
		return ""
	}
	var kept []string
	segments := strings.Split(s, "/")
	for i, segment := range segments {
		if segment == ".." {
			if kept = kept[:max(len(kept)-1, 0)]; strings.Join(kept, "/") == "" {
				kept = nil // Back at the root, a doubled slash counts as one.
			}
		} else if segment != "." {
			kept = append(kept, segment)
			continue
		} else if kept == nil {
			kept = []string{""}
		}
		if i == len(segments)-1 {
			kept = append(kept, "")
		}
	}
	return "/" + strings.TrimPrefix(strings.Join(kept, "/"), "/")
}

func (u *URL) ResolveReference(ref *URL) *URL {
	target, written := *ref, ref.EscapedPath()
	target.Scheme = cmp.Or(ref.Scheme, u.Scheme)
	if !ref.IsAbs() && ref.Host == "" && ref.User == nil {
		target.Host, target.User = u.Host, u.User
		if base := u.EscapedPath(); written == "" {
			written, target.Opaque = base, u.Opaque
			if ref.writtenQuery() == "" {
				target.RawQuery = u.RawQuery
				if ref.Fragment == "" {
					target.Fragment, target.RawFragment = u.Fragment, u.RawFragment
				}
			}
		} else if written[0] != '/' {
			written = base[:strings.LastIndex(base, "/")+1] + written
		}
	}
	target.setPath(withoutDotSegments(written))
	return &target
}

func (u *URL) Parse(ref string) (*URL, error) {
	reference, err := Parse(ref)
	if err != nil {
		return nil, err
	}
	return u.ResolveReference(reference), nil
}

func (u *URL) AppendBinary(b []byte) ([]byte, error)   { return append(b, u.String()...), nil }
func (u *URL) MarshalBinary() (text []byte, err error) { return u.AppendBinary(nil) }

func (u *URL) UnmarshalBinary(text []byte) error {
	parsed, err := Parse(string(text))
	if err == nil {
		*u = *parsed
	}
	return err
}
