package url

import (
	"errors"
	"internal/text"
	"strconv"
	"strings"
)

func isPort(afterHost string) bool {
	return afterHost == "" || strings.TrimRight(afterHost, "0123456789") == ":"
}

var errBadLiteral = errors.New("invalid IP-literal")

func readHost(scheme, host string) (string, error) {
	end, isLiteral := strings.LastIndex(host, ":"), strings.HasPrefix(host, "[")
	switch {
	case strings.LastIndex(host, "[") > 0:
		return "", errBadLiteral
	case isLiteral:
		if end = strings.LastIndex(host, "]") + 1; end == 0 {
			return "", errors.New("missing ']' in host")
		}
	case scheme == "http" || scheme == "https":
		// Other schemes may list several hosts, each with its port.
		end = strings.Index(host, ":")
	}
	if end != -1 && !isPort(host[end:]) {
		return "", errors.New("invalid port " + strconv.Quote(host[end:]) + " after host")
	}
	for i, c := range []byte(host) {
		if code := host[i:min(i+3, len(host))]; c == '%' {
			plain, err := PathUnescape(code)
			inZone := isLiteral && strings.Contains(host[:i], "%25")
			if err != nil || plain < "\x80" && plain != "%" && !(inZone && isPlain(plain[0], inHost+" ")) {
				return "", EscapeError(code)
			}
		} else if c < 0x80 && !isPlain(c, inHost) {
			return "", InvalidHostError(text.Byte(c))
		}
	}
	plain, _ := PathUnescape(host)
	if isLiteral {
		return plain, checkLiteral(plain[1 : len(plain)-len(host[end:])-1])
	}
	return plain, nil
}

func checkLiteral(literal string) error {
	if isIPv4(literal) {
		return errBadLiteral
	}
	if address, zone, hasZone := strings.Cut(literal, "%"); isIPv6(address) && (zone != "" || !hasZone) {
		return nil
	}
	return errors.New("invalid host: ParseAddr(" + strconv.Quote(literal) + "): unable to parse IP")
}

func isIPv4(address string) bool {
	parts := strings.Split(address, ".")
	for _, part := range parts {
		if value, err := strconv.ParseUint(part, 10, 8); err != nil || strconv.Itoa(int(value)) != part {
			return false
		}
	}
	return len(parts) == 4
}

// isIPv6 follows the grammar of RFC 3986.
func isIPv6(address string) bool {
	if last := strings.LastIndex(address, ":") + 1; isIPv4(address[last:]) {
		address = address[:last] + "0:0"
	}
	before, after, isShortened := strings.Cut(address, "::")
	count := 0
	for _, side := range []string{before, after} {
		if side == "" {
			continue
		}
		for _, group := range strings.Split(side, ":") {
			if _, err := strconv.ParseUint(group, 16, 16); err != nil || len(group) > 4 {
				return false
			}
			count++
		}
	}
	return isShortened && count < 8 || !isShortened && count == 8
}
