package time

import "internal/text"

// offsetAt asks JavaScript, which has the offsets of the time zone database but not its abbreviations.
func offsetAt(place string, unix int64) (seconds int, known bool)

// rulesOf returns nil for a place that Go or JavaScript does not know.
func rulesOf(place string) func(unix int64) zone {
	at := text.Index(places, " "+place+" ", 0)
	if _, known := offsetAt(place, 0); !known || at == -1 {
		return nil
	}
	names := places[text.Index(places, "|", at):text.Index(places, "\n", at)]
	var latest zone
	var latestTime int64
	return func(unix int64) zone {
		if latest.name == "" || unix != latestTime {
			offset, _ := offsetAt(place, unix)
			latest, latestTime = namedZone(names, offset), unix
		}
		return latest
	}
}

func namedZone(names string, offset int) zone {
	key := "|" + text.Itoa(offset) + "="
	if at := text.Index(names, key, 0); at != -1 {
		rest := names[at+len(key):]
		name := takeWhile(&rest, func(c byte) bool { return c != '|' && c != '*' })
		return zone{name, offset, text.HasPrefix(rest, "*")}
	}
	switch {
	case offset%3600 == 0:
		return zone{name: offsetText("-07", offset), offset: offset}
	case offset%900 == 0:
		return zone{name: offsetText("-0700", offset), offset: offset}
	}
	return zone{name: "LMT", offset: offset}
}
