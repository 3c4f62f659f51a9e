package time

import "internal/text"

type Month int

const (
	January Month = iota + 1
	February
	March
	April
	May
	June
	July
	August
	September
	October
	November
	December
)

type Weekday int

const (
	Sunday Weekday = iota
	Monday
	Tuesday
	Wednesday
	Thursday
	Friday
	Saturday
)

var (
	monthNames = []string{
		"January", "February", "March", "April", "May", "June",
		"July", "August", "September", "October", "November", "December",
	}
	dayNames = []string{"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}
)

func (m Month) String() string {
	if m < January || m > December {
		return "%!Month(" + text.FormatUint(uint64(m), 10) + ")"
	}
	return monthNames[m-January]
}

func (d Weekday) String() string {
	if d < Sunday || d > Saturday {
		return "%!Weekday(" + text.FormatUint(uint64(d), 10) + ")"
	}
	return dayNames[d]
}

const daysPerEra, marchToJanuary = 146097, 306

// dayNumber counts days from 1 January of year 1. Month and day may be out of range.
func dayNumber(year int, month Month, day int) int64 {
	// In a year that starts in March the leap day comes last, and month lengths repeat every five.
	carry, sinceMarch := floorDivide(int64(month-March), 12)
	eras, years := floorDivide(int64(year)+carry, 400)
	return eras*daysPerEra + years*365 + years/4 - years/100 + (153*sinceMarch+2)/5 + int64(day) - 1 - marchToJanuary
}

// dateOf undoes dayNumber. The last century of an era, and the last year of four, are a day longer.
func dateOf(number int64) (year int, month Month, day int) {
	eras, inEra := floorDivide(number+marchToJanuary, daysPerEra)
	const daysPerCentury, daysPerFourYears = 36524, 1461
	days := int32(inEra)
	centuries := min(days/daysPerCentury, 3)
	days -= centuries * daysPerCentury
	fours, days := days/daysPerFourYears, days%daysPerFourYears
	years := min(days/365, 3)
	days -= years * 365
	sinceMarch := (5*days + 2) / 153
	years += centuries*100 + fours*4 + sinceMarch/10
	return int(eras)*400 + int(years), Month((sinceMarch+2)%12 + 1), int(days - (153*sinceMarch+2)/5 + 1)
}

func daysIn(year int, month Month) int {
	return int(dayNumber(year, month+1, 1) - dayNumber(year, month, 1))
}

func Date(year int, month Month, day, hour, min, sec, nsec int, loc *Location) Time {
	if loc == nil {
		panic("time: missing Location in call to Date")
	}
	t := Unix(dayNumber(year, month, day)*secondsPerDay+int64(hour*3600+min*60+sec)-unixEpoch, int64(nsec))
	// The offset depends on the instant, which a first guess at the offset comes close to.
	guess := t.Unix() - int64(loc.zoneAt(t.Unix()).offset)
	t.ext -= int64(loc.zoneAt(guess).offset)
	return t.In(loc)
}

// civil returns the number of the day and the second within it, by the clocks of t's location.
func (t Time) civil() (day, second int64) {
	return floorDivide(t.ext+int64(t.zone().offset), secondsPerDay)
}

func (t Time) Date() (year int, month Month, day int) {
	number, _ := t.civil()
	return dateOf(number)
}

func (t Time) Clock() (hour, min, sec int) { return t.Hour(), t.Minute(), t.Second() }

func (t Time) secondOfDay() int {
	_, second := t.civil()
	return int(second)
}

func (t Time) Hour() int   { return t.secondOfDay() / 3600 }
func (t Time) Minute() int { return t.secondOfDay() / 60 % 60 }
func (t Time) Second() int { return t.secondOfDay() % 60 }

func (t Time) Year() int {
	year, _, _ := t.Date()
	return year
}

func (t Time) Month() Month {
	_, month, _ := t.Date()
	return month
}

func (t Time) Day() int {
	_, _, day := t.Date()
	return day
}

func (t Time) YearDay() int {
	number, _ := t.civil()
	return int(number - dayNumber(t.Year(), January, 0))
}

func (t Time) Weekday() Weekday {
	number, _ := t.civil()
	_, weekday := floorDivide(number+int64(Monday), 7)
	return Weekday(weekday)
}

// ISOWeek counts a week to the year of its Thursday.
func (t Time) ISOWeek() (year, week int) {
	number, _ := t.civil()
	weeks, _ := floorDivide(number, 7)
	thursday := weeks*7 + int64(Thursday-Monday)
	year, _, _ = dateOf(thursday)
	return year, int(thursday-dayNumber(year, January, 1))/7 + 1
}

func (t Time) AddDate(years int, months int, days int) Time {
	year, month, day := t.Date()
	return Date(year+years, month+Month(months), day+days, 0, 0, t.secondOfDay(), t.Nanosecond(), t.Location())
}
