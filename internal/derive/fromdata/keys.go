package fromdata

import (
	"slices"
	"strings"
	"unicode"

	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/xsd"
)

type uniqueness uint8

const (
	notUnique uniqueness = iota
	// tooFewToTell has the name of a key, and would be one with more instances.
	tooFewToTell
	// unique is for a property that not every instance has.
	unique
	key
)

const (
	// Counts and amounts differ by chance for longer than names do.
	enoughEvidenceForNumbers = 100
	// Texts that are longer on average are prose.
	longestName = 200
	// pairCandidates bounds the properties whose pairs are tried.
	pairCandidates = 8
	// With this many coincidences expected, chance gives none in about one case of twenty.
	expectedCoincidences = 3
)

func (in *inference) findUniqueness(e *entry) {
	isNamedSo := endsInWord(in.g.Value(e.property), identifierWords)
	if e.most != 1 || !e.isTotal() && !isNamedSo || !in.canIdentify(e) {
		return
	}
	holdersOf := in.holdersOfValues(e.usage)
	sharing := in.exceptions(e.usage, func(value graph.ID) bool { return holdersOf[value] == 1 })
	needed := enoughEvidence
	if in.isInteger(e.datatype) && !isNamedSo {
		needed = enoughEvidenceForNumbers
	}
	switch {
	case !in.tolerates(sharing, len(e.holders)):
	case len(e.holders) >= needed && e.isTotal():
		e.unique, e.sharing = key, sharing
	case len(e.holders) >= needed:
		e.unique, e.sharing = unique, sharing
	case len(e.holders) > 1 && sharing == 0 && isNamedSo:
		e.unique = tooFewToTell
	}
}

func (in *inference) holdersOfValues(u *usage) map[graph.ID]int {
	counts := make(map[graph.ID]int, len(u.holders))
	for _, holder := range u.holders {
		for _, edge := range in.g.Values(holder, u.property) {
			counts[edge.Object]++
		}
	}
	return counts
}

// canIdentify is false for what differs by nature: blank nodes, prose, measurements and times.
func (in *inference) canIdentify(e *entry) bool {
	if e.rangeType == rdd.BNode || e.datatype != graph.None && xsd.Lookup(in.g.Value(e.datatype)) != nil && !in.isInteger(e.datatype) {
		return false
	}
	if endsInWord(in.g.Value(e.property), proseWords) {
		return false
	}
	bytes := 0
	for _, holder := range e.holders {
		bytes += len(in.g.Value(in.g.Values(holder, e.property)[0].Object))
	}
	return bytes <= longestName*len(e.holders)
}

func (in *inference) isInteger(datatype graph.ID) bool {
	iri := in.g.Value(datatype)
	forms := xsd.Lookup(iri)
	return forms != nil && (forms.Min != "" || strings.HasSuffix(strings.ToLower(iri), "integer"))
}

var (
	identifierWords = []string{"id", "identifier", "key", "code", "isbn", "issn", "doi", "orcid", "sku", "uuid", "email", "mbox", "username"}
	proseWords      = []string{"comment", "description", "definition", "abstract", "summary", "note", "text"}
)

// endsInWord looks at the last word of a name such as "isbn", "customer_id" or "AlbumId".
func endsInWord(property string, words []string) bool {
	name := strings.TrimRight(rdf.LocalName(property), "0123456789")
	return slices.ContainsFunc(words, func(word string) bool {
		start := len(name) - len(word)
		if start < 0 || !strings.EqualFold(name[start:], word) {
			return false
		}
		return start == 0 || !unicode.IsLetter(rune(name[start-1])) || unicode.IsUpper(rune(name[start])) && unicode.IsLower(rune(name[start-1]))
	})
}

// pair is a key of two properties.
type pair struct {
	first, second graph.ID
	sharing       int
}

// pairKey looks for one in a class without a simpler key. Two properties with many values
// each are different together by chance, so it counts only if chance would have made repeats.
func (in *inference) pairKey(entries []*entry, instances []graph.ID) *pair {
	if len(instances) < enoughEvidence || slices.ContainsFunc(entries, func(e *entry) bool { return e.unique == key }) {
		return nil
	}
	var candidates []*entry
	var chances []float64
	for _, e := range entries {
		if e.isTotal() && e.withSeveral == 0 && len(candidates) < pairCandidates && in.canIdentify(e) {
			candidates, chances = append(candidates, e), append(chances, in.chanceOfSharing(e.usage))
		}
	}
	pairs := float64(len(instances)) * float64(len(instances)-1) / 2
	for i, a := range candidates {
		for j, b := range candidates[:i] {
			expected := pairs * chances[i] * chances[j]
			if expected < expectedCoincidences {
				continue
			}
			sharing, holders := in.sharingBoth(b.usage, a.property)
			if in.tolerates(sharing, holders) && expected >= float64(expectedCoincidences*(1+sharing)) {
				return &pair{b.property, a.property, sharing}
			}
		}
	}
	return nil
}

// chanceOfSharing is how likely two holders are to have the same value.
func (in *inference) chanceOfSharing(u *usage) float64 {
	pairs := 0
	for _, holders := range in.holdersOfValues(u) {
		pairs += holders * (holders - 1)
	}
	return float64(pairs) / (float64(len(u.holders)) * float64(len(u.holders)-1))
}

// sharingBoth counts the holders of two single-valued properties, and those of them whose pair of values another has too.
func (in *inference) sharingBoth(u *usage, other graph.ID) (sharing, holders int) {
	counts := make(map[[2]graph.ID]int, len(u.holders))
	for _, holder := range u.holders {
		if values := in.g.Values(holder, other); len(values) > 0 {
			counts[[2]graph.ID{in.g.Values(holder, u.property)[0].Object, values[0].Object}]++
		}
	}
	for _, count := range counts {
		if holders += count; count > 1 {
			sharing += count
		}
	}
	return sharing, holders
}
