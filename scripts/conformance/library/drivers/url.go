// The package net/url.
package main

import (
	"fmt"
	"net/url"
)

func anyPart(most int) string {
	return mixture(most, "a", "b", "/", "/", "../", ".", "%2F", "%20", "+", "é", "?", "k=v", "&", "#", pick(" ", ":", ";", "%", "@", "!", "*", "'", "[", "\n"))
}

func anyURL() string {
	if below(3) == 0 {
		return pick("", "", "mailto:", "file:") + anyPart(5)
	}
	return pick("https://", "FTP://", "//") + pick("", "", "me@", "me:p%40ss@", "é@") +
		pick("go.dev", "go.dev", "h:80", "[::1]:8", "é.fr", "", "h:x", "a b", "[::1", "%41", "a:1,b:2", "a[b]", "[1.2.3.4]", "[x]", "[::1%25%41%20]", "[::1%25%2f]") + pick("", "/"+anyPart(6))
}

func main() {
	for range 1500 {
		s := anyText(3) + string(rune(below(128))) + anyPart(4)
		show("escape", s, url.QueryEscape(s), url.PathEscape(s), fmt.Sprint(url.QueryUnescape(s)), fmt.Sprint(url.ParseQuery(s)),
			&url.URL{User: url.UserPassword(s, s), Host: s, Path: s, Fragment: s})
		s = anyURL()
		show("request", s, fmt.Sprint(url.ParseRequestURI(s)))
		u, err := url.Parse(s)
		if show("Parse", s, err); err != nil {
			continue
		}
		show("parts", u, u.Redacted(), u.Scheme, u.Opaque, u.User, u.Hostname(), u.Port(), u.Path, u.RawPath, u.Fragment, u.RawFragment, u.Query().Encode(), u.RequestURI())
		other := anyURL()
		show("Clone", u.Clone(), u.User == nil || u.Clone().User != u.User, u.Query().Clone(), url.Values(nil).Clone() == nil)
		show("derived", s, other, fmt.Sprint(u.Parse(other)), u.JoinPath(pick("x", "../y/", "a b")), u.JoinPath(), fmt.Sprint(url.JoinPath(s, anyPart(2))))
	}
	for range 1200 {
		s := mixture(5, "/", "//", "a", "h:", ":", "?", "#", "*", "@", "%", "%41", "\x7f")
		for _, parse := range []func(string) (*url.URL, error){url.Parse, url.ParseRequestURI} {
			u, err := parse(s)
			if show("shape", s, err); err == nil {
				show("fields", u.Scheme, u.Opaque, u.User, u.Host, u.Path, u.RawPath, u.RawQuery, u.Fragment, u.ForceQuery, u.OmitHost)
			}
		}
	}
	for range 1500 {
		address := mixture(9, "1:", "1:", "ab:", ":", "fffff:") + pick("1", "", ":", "1.2.3.4", "1.2.3.04", "1%25en0", "1%25")
		_, err := url.Parse("http://[" + address + "]")
		base, _ := url.Parse("http://h" + mixture(3, "/", "/a"))
		relative := mixture(5, "/", "../", "./", "b", "..")
		show("literal", address, err == nil, base, relative, fmt.Sprint(base.Parse(relative)))
	}
}
