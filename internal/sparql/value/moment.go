package value

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

const (
	xsdDateTime = rdf.XSD + "dateTime"
	xsdDate     = rdf.XSD + "date"
)

// fields says which parts of a date and time a datatype has.
type fields uint8

const (
	hasYear fields = 1 << iota
	hasMonth
	hasDay
	hasTime
	hasDate = hasYear | hasMonth | hasDay
)

// fieldsOf goes beyond SPARQL, which knows only xsd:dateTime: descriptions use the others as much.
func fieldsOf(datatype string) fields {
	switch datatype {
	case xsdDateTime, rdf.XSD + "dateTimeStamp":
		return hasDate | hasTime
	case xsdDate:
		return hasDate
	case rdf.XSD + "time":
		return hasTime
	case rdf.XSD + "gYearMonth":
		return hasYear | hasMonth
	case rdf.XSD + "gYear":
		return hasYear
	}
	return 0
}

// moment is a point on the calendar, or the start of a period.
type moment struct {
	fields fields
	// clock is the date and time as written, kept as if it were UTC.
	clock time.Time
	// fraction is the digits after the seconds' point, without final zeros.
	fraction string
	// zone is as written, and may be empty.
	zone string
}

func momentOf(t rdf.Term) (m moment, ok bool) {
	if m.fields = fieldsOf(t.Datatype); m.fields == 0 || !xsd.Lookup(t.Datatype).Valid(t.Value) {
		return m, false
	}
	rest := t.Value
	// number reads up to the next separator, and moves past that if more is to come.
	number := func(part fields, otherwise int) int {
		if m.fields&part == 0 {
			return otherwise
		}
		if len(rest) < len(t.Value) {
			rest = rest[1:]
		}
		end := len(rest) - len(strings.TrimLeft(rest[1:], "0123456789"))
		if end > 10 {
			panic(&Refusal{diag.Limit, "the query calculates with a year of more than 9 digits"})
		}
		n, _ := strconv.Atoi(rest[:end])
		rest = rest[end:]
		return n
	}
	year, month, day := number(hasYear, 2000), number(hasMonth, 1), number(hasDay, 1)
	hour, minute, second := number(hasTime, 0), number(hasTime, 0), number(hasTime, 0)
	if m.fields == hasTime {
		hour %= 24
	}
	m.clock, m.zone = time.Date(year, time.Month(month), day, hour, minute, second, 0, time.UTC), rest
	if digits, found := strings.CutPrefix(rest, "."); found {
		m.zone = strings.TrimLeft(digits, "0123456789")
		m.fraction = strings.TrimRight(digits[:len(digits)-len(m.zone)], "0")
	}
	return m, true
}

// offset is the zone in minutes.
func (m moment) offset() int {
	if len(m.zone) < len("+00:00") {
		return 0
	}
	hours, _ := strconv.Atoi(m.zone[:3])
	minutes, _ := strconv.Atoi(m.zone[:1] + m.zone[4:])
	return hours*60 + minutes
}

func (m moment) seconds() int64 { return m.clock.Unix() - int64(m.offset())*60 }

// compareAsUTC takes a missing zone for Z.
func (m moment) compareAsUTC(o moment) int {
	return cmp.Or(cmp.Compare(m.seconds(), o.seconds()), cmp.Compare(m.fraction, o.fraction))
}

// compare fails if only one has a zone and the order depends on the zone of the other.
func (m moment) compare(o moment) (order int, ok bool) {
	const widestZone = 14 * 60 * 60
	gap := m.seconds() - o.seconds()
	return m.compareAsUTC(o), (m.zone == "") == (o.zone == "") || max(gap, -gap) > widestZone
}

func ofMoment(needs fields, f func(moment) rdf.Term) Function {
	return func(arguments []rdf.Term) rdf.Term {
		if m, ok := momentOf(arguments[0]); ok && m.fields&needs == needs {
			return f(m)
		}
		return Error
	}
}

func clockField(needs fields, f func(time.Time) int) Function {
	return ofMoment(needs, func(m moment) rdf.Term { return Integer(f(m.clock)).Term() })
}

func (m moment) secondsOfMinute() rdf.Term {
	return rdf.NewLiteral(strconv.Itoa(m.clock.Second())+"."+cmp.Or(m.fraction, "0"), rdf.XSDDecimal)
}

func (m moment) timezone() rdf.Term {
	if m.zone == "" {
		return Error
	}
	text, minutes := "PT", m.offset()
	if minutes < 0 {
		text, minutes = "-PT", -minutes
	}
	if minutes >= 60 {
		text += strconv.Itoa(minutes/60) + "H"
	}
	if minutes%60 > 0 {
		text += strconv.Itoa(minutes%60) + "M"
	}
	if minutes == 0 {
		text += "0S"
	}
	return rdf.NewLiteral(text, rdf.XSD+"dayTimeDuration")
}

// DateTime makes an xsd:dateTime in UTC.
func DateTime(t time.Time) rdf.Term {
	return rdf.NewLiteral(t.UTC().Format("2006-01-02T15:04:05.999Z"), xsdDateTime)
}
