package time

import (
	"errors"
	"internal/text"
)

type Location struct {
	name  string
	fixed zone
	// For a place whose clocks change, its zone at a Unix time.
	varying func(unix int64) zone
}

type zone struct {
	name   string
	offset int
	isDST  bool
}

var (
	UTC   *Location = &Location{name: "UTC", fixed: zone{name: "UTC"}}
	Local *Location = &Location{name: "Local", fixed: zone{name: "UTC"}}
)

func FixedZone(name string, offset int) *Location {
	return &Location{name: name, fixed: zone{name: name, offset: offset}}
}

func LoadLocation(name string) (*Location, error) {
	switch name {
	case "", "UTC":
		return UTC, nil
	case "Local":
		return Local, nil
	}
	if text.Index(name, "..", 0) != -1 || name[0] == '/' || name[0] == '\\' {
		return nil, errors.New("time: invalid location name")
	}
	if rules := rulesOf(name); rules != nil {
		return &Location{name: name, varying: rules}, nil
	}
	return nil, errors.New("unknown time zone " + name)
}

func (l *Location) String() string {
	if l == nil {
		return "UTC"
	}
	return l.name
}

func (l *Location) zoneAt(unix int64) zone {
	if l.varying != nil {
		return l.varying(unix)
	}
	return l.fixed
}

func (t Time) Location() *Location {
	if t.loc == nil {
		return UTC
	}
	return t.loc
}

func (t Time) In(loc *Location) Time {
	if loc == nil {
		panic("time: missing Location in call to Time.In")
	}
	if loc == UTC {
		loc = nil
	}
	return Time{t.wall &^ monotonic, t.ext, loc}
}

func (t Time) UTC() Time   { return t.In(UTC) }
func (t Time) Local() Time { return t.In(Local) }

func (t Time) zone() zone { return t.Location().zoneAt(t.Unix()) }

func (t Time) IsDST() bool { return t.zone().isDST }

func (t Time) Zone() (name string, offset int) {
	z := t.zone()
	return z.name, z.offset
}

func (t Time) ZoneBounds() (start, end Time) {
	if t.Location().varying == nil {
		return Time{}, Time{}
	}
	return t.nearestChange(-1), t.nearestChange(1)
}

// nearestChange looks for the moment when the zone changes, a week at a time and then by halves.
func (t Time) nearestChange(direction int64) Time {
	const earliest, yearsAhead = -4e9, 30 // Before 1843 no place had left its local mean time.
	current, inside := t.zone(), t.Unix()
	last := max(inside, clockStart) + yearsAhead*365*secondsPerDay
	for step := direction * 7 * secondsPerDay; step != 0; {
		if inside > last || direction < 0 && inside < earliest {
			return Time{}
		}
		if t.loc.varying(inside+step) == current {
			inside += step
		} else {
			step /= 2
		}
	}
	return Unix(inside+max(direction, 0), 0).In(t.loc)
}
