package xsd

import (
	"math/big"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"rddplayground/internal/rdf"
)

var samples = map[string][2]string{
	"boolean":            {"true|false|1|0", "|TRUE|yes| true|01"},
	"decimal":            {"1|-1.50|+.5|5.", "|.|1e3|1,5|+|1.2.3"},
	"double":             {"1|1e3|-1.5E-3|.5e+1|INF|+INF|-INF|NaN", "|e3|1e|inf|-NaN|1e1.5|0x10"},
	"integer":            {"0|-0|+7|007|123456789012345678901234567890", "|1.0|seven|--1|1 |١"},
	"byte":               {"127|-128|+000127", "128|-129|1000"},
	"long":               {"9223372036854775807|-9223372036854775808", "9223372036854775808|-9223372036854775809"},
	"unsignedLong":       {"18446744073709551615|-0", "18446744073709551616|-1"},
	"positiveInteger":    {"1|+01", "0|-1|+0"},
	"negativeInteger":    {"-1|-010", "0|-0|1"},
	"nonNegativeInteger": {"0|-0|5", "-1"},
	"nonPositiveInteger": {"0|+0|-5", "1"},
	"date": {
		"2024-02-29|2000-02-29|0000-02-29|-0004-02-29|12024-02-29|2024-04-30Z|2024-12-31-14:00",
		"2023-02-29|1900-02-29|2024-04-31|2024-00-01|24-01-01|02024-01-01|2024-1-1|2024-01-01+14:01|2024-01-01T00:00:00|01/02/2024",
	},
	"dateTime":          {"2024-01-01T24:00:00.0|2024-01-01T23:59:59.999+05:30", "2024-01-01|2024-01-01T24:00:01|2024-01-01 10:00:00|2024-01-01T10:00|2024-01-01T10:00:60"},
	"dateTimeStamp":     {"2024-01-01T10:00:00Z", "2024-01-01T10:00:00"},
	"time":              {"00:00:00|13:20:00.5Z", "25:00:00|1:00:00|10:00:00."},
	"gYear":             {"2024|-0044|2024Z", "24|+2024"},
	"gYearMonth":        {"2024-12", "2024-13|2024"},
	"gMonth":            {"--12|--01-05:00", "--13|12"},
	"gMonthDay":         {"--02-29|--12-31", "--02-30|--04-31"},
	"gDay":              {"---31", "---32|---00"},
	"duration":          {"P1Y|-P1Y2M3DT4H5M6.5S|PT0S|P1M|PT1M", "P|PT|P1DT|P1S|P1M1Y|P1.5Y|1Y|P-1Y|PT1.S|P1Y1Y"},
	"yearMonthDuration": {"P1Y2M", "P1D|P1YT1H"},
	"dayTimeDuration":   {"P1DT2H|PT5M", "P1Y|P1M"},
	"hexBinary":         {"|0aF3", "0|0g|0a 3f"},
	"base64Binary":      {"|QUJD|QUI=|QQ==|Q U J D|QQ= =", "Q|QR==|QUJ=|Q===|====| QUJD|QUJD |QQ==QUJD|QU-D"},
}

func TestSamples(t *testing.T) {
	for name, forms := range samples {
		for i, list := range forms {
			for form := range strings.SplitSeq(list, "|") {
				if got := Lookup(rdf.XSD + name).Valid(form); got != (i == 0) {
					t.Errorf("%s %q: valid is %v", name, form, got)
				}
			}
		}
	}
	if Lookup(rdf.XSDString) != nil || Lookup("integer") != nil {
		t.Error("a type without a checked lexical space was found")
	}
}

func TestCodeAgreesWithPattern(t *testing.T) {
	const alphabet = "0123456789012-+:.TZPYMDHSeE= AQ"
	random := rand.New(rand.NewPCG(1, 2))
	number := func(text string) *big.Int { n, _ := new(big.Int).SetString(text, 10); return n }
	for name, space := range types {
		if !space.Valid(space.Example) {
			t.Errorf("%s: the example is not valid", name)
		}
		pattern := regexp.MustCompile("^" + space.Pattern + "$")
		starts := strings.Split(strings.Join([]string{space.Example, space.Min, space.Max, samples[name][0], samples[name][1]}, "|"), "|")
		for range 5000 {
			form := starts[random.IntN(len(starts))]
			for range random.IntN(3) {
				at, letter := random.IntN(len(form)+1), random.IntN(len(alphabet))
				form = form[:at] + alphabet[letter:letter+random.IntN(2)] + form[min(at+random.IntN(2), len(form)):]
			}
			want := pattern.MatchString(form) &&
				(space.Min == "" || number(form).Cmp(number(space.Min)) >= 0 && number(form).Cmp(number(space.Max)) <= 0)
			if space.Valid(form) != want {
				t.Fatalf("%s %q: the pattern says %v, the code does not", name, form, want)
			}
		}
	}
}
