package write

import (
	"strings"

	"rddplayground/internal/rdf"
)

func spell(names *rdf.Names, t rdf.Term) string {
	switch t.Kind {
	case rdf.IRI:
		return names.IRI(rdf.ConfineIRI(t.Value))
	case rdf.Blank:
		return t.String()
	}
	t.Datatype = rdf.ConfineIRI(t.Datatype)
	if !strings.Contains(t.Value, "\n") {
		return names.Term(t)
	}
	lines := strings.Split(t.Value, "\n")
	for i, line := range lines {
		quoted := rdf.Quote(line)
		lines[i] = quoted[1 : len(quoted)-1]
	}
	t.Value = ""
	return `"""` + strings.Join(lines, "\n") + `"` + names.Term(t)
}
