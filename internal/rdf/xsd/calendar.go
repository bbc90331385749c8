package xsd

import "strings"

// fields reads the parts of a date or time from the front of rest.
type fields struct {
	rest   string
	failed bool
}

// matchesLayout reads Y as a year, M a month, D a day, t a time, Z a time zone and
// z an optional one. Other characters stand for themselves.
func matchesLayout(lexical, layout string) bool {
	f := fields{rest: lexical}
	// Without a year, 29 February exists; without a month, the 31st does.
	leap, month := true, 1
	for i := range len(layout) {
		switch c := layout[i]; c {
		case 'Y':
			leap = f.year()
		case 'M':
			month = f.twoDigits(1, 12)
		case 'D':
			f.twoDigits(1, daysIn(month, leap))
		case 't':
			f.time()
		case 'z', 'Z':
			if c == 'Z' || f.rest != "" {
				f.zone()
			}
		default:
			f.expect(c)
		}
	}
	return !f.failed && f.rest == ""
}

func daysIn(month int, leap bool) int {
	switch {
	case month == 2 && leap:
		return 29
	case month == 2:
		return 28
	case month == 4 || month == 6 || month == 9 || month == 11:
		return 30
	}
	return 31
}

func (f *fields) require(condition bool) { f.failed = f.failed || !condition }

func (f *fields) accept(c byte) bool {
	if f.rest == "" || f.rest[0] != c {
		return false
	}
	f.rest = f.rest[1:]
	return true
}

func (f *fields) expect(c byte) { f.require(f.accept(c)) }

func (f *fields) digits() (digits string) {
	digits, f.rest = leadingDigits(f.rest)
	f.require(digits != "")
	return digits
}

func (f *fields) twoDigits(least, most int) int {
	digits := f.digits()
	n := lastFourDigits(digits)
	f.require(len(digits) == 2 && n >= least && n <= most)
	return n
}

func lastFourDigits(digits string) (n int) {
	for _, digit := range digits[max(len(digits)-4, 0):] {
		n = n*10 + int(digit-'0')
	}
	return n
}

func (f *fields) year() (leap bool) {
	f.accept('-')
	digits := f.digits()
	f.require(len(digits) == 4 || len(digits) > 4 && digits[0] != '0')
	year := lastFourDigits(digits)
	return year%4 == 0 && (year%100 != 0 || year%400 == 0)
}

func (f *fields) time() {
	hour := f.twoDigits(0, 24)
	f.expect(':')
	minute := f.twoDigits(0, 59)
	f.expect(':')
	second := f.twoDigits(0, 59)
	fraction := ""
	if f.accept('.') {
		fraction = f.digits()
	}
	f.require(hour < 24 || minute == 0 && second == 0 && strings.Trim(fraction, "0") == "")
}

func (f *fields) zone() {
	if f.accept('Z') {
		return
	}
	f.require(f.accept('+') || f.accept('-'))
	hours := f.twoDigits(0, 14)
	f.expect(':')
	f.require(f.twoDigits(0, 59) == 0 || hours < 14)
}

func isDuration(lexical, dateUnits, timeUnits string) bool {
	rest, ok := strings.CutPrefix(strings.TrimPrefix(lexical, "-"), "P")
	date, clock, hasClock := strings.Cut(rest, "T")
	return ok && rest != "" && hasUnits(date, dateUnits) && (!hasClock || clock != "" && hasUnits(clock, timeUnits))
}

// hasUnits reads numbers with units, which must come in the given order.
func hasUnits(text, units string) bool {
	f := fields{rest: text}
	for f.rest != "" && !f.failed {
		f.digits()
		if f.accept('.') {
			f.digits()
			f.require(f.rest == "S")
		}
		if f.rest == "" {
			return false
		}
		unit := strings.IndexByte(units, f.rest[0])
		f.require(unit >= 0)
		f.rest, units = f.rest[1:], units[unit+1:]
	}
	return !f.failed
}
