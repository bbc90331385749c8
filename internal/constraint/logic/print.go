package logic

import (
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// notation is the symbols of one way to write formulas.
type notation struct {
	forAll, exists, not, falsum, verum string
	and, or, implies, unequal          string
	// gap stands between a quantifier's variables and its body.
	gap                string
	atLeast, atMost    func(count string) string
	subscript          func(digits string) string
	relation, constant func(text string) string
	// word is a variable of several letters.
	word, quoted func(text string) string
}

func plain(text string) string { return text }

var unicodeNotation = notation{
	forAll: "∀", exists: "∃", not: "¬", falsum: "⊥", verum: "⊤", and: " ∧ ", or: " ∨ ", implies: " → ", unequal: " ≠ ", gap: " ",
	atLeast: func(count string) string { return "∃≥" + count + " " },
	atMost:  func(count string) string { return "∃≤" + count + " " },
	subscript: func(digits string) string {
		return strings.Map(func(digit rune) rune { return '₀' + digit - '0' }, digits)
	},
	relation: plain, constant: plain, word: plain,
	quoted: func(sparql string) string { return "⟦" + sparql + "⟧" },
}

var latexNotation = notation{
	forAll: `\forall `, exists: `\exists `, not: `\neg`, falsum: `\bot`, verum: `\top`, and: ` \land `, or: ` \lor `, implies: ` \rightarrow `, unequal: ` \neq `, gap: `\, `,
	atLeast:   func(count string) string { return `\exists^{\geq ` + count + `} ` },
	atMost:    func(count string) string { return `\exists^{\leq ` + count + `} ` },
	subscript: func(digits string) string { return "_{" + digits + "}" },
	relation:  func(name string) string { return `\mathrm{` + name + `}` },
	constant:  func(text string) string { return `\texttt{` + escapeLaTeX(text) + `}` },
	word:      func(name string) string { return `\textit{` + escapeLaTeX(name) + `}` },
	quoted:    func(sparql string) string { return `[[\texttt{` + escapeLaTeX(sparql) + `}]]` },
}

func escapeLaTeX(text string) string {
	if !strings.ContainsAny(text, `\^~#$%&_{}`) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		switch r {
		case '\\':
			out.WriteString(`\textbackslash{}`)
		case '^':
			out.WriteString(`\textasciicircum{}`)
		case '~':
			out.WriteString(`\textasciitilde{}`)
		case '#', '$', '%', '&', '_', '{', '}':
			out.WriteString(`\` + string(r))
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Unicode prints a formula as plain text.
func Unicode(f Formula, names *rdf.Names) string { return printer{&unicodeNotation, names}.formula(f) }

// LaTeX prints a formula for LaTeX's maths mode.
func LaTeX(f Formula, names *rdf.Names) string { return printer{&latexNotation, names}.formula(f) }

type printer struct {
	*notation
	names *rdf.Names
}

func (p printer) formula(f Formula) string {
	switch f := f.(type) {
	case Triple:
		return "T(" + p.terms(f.Subject, f.Predicate, f.Object) + ")"
	case Test:
		if f.Datatype != "" {
			return p.relation(string(f.Property)) + "(" + p.terms(f.Term, IRI(f.Datatype)) + ")"
		}
		return p.relation(string(f.Property)) + "(" + p.terms(f.Term) + ")"
	case Reaches:
		return "T(" + p.terms(f.From) + ", " + p.constant(algebra.NewPrinter(p.names).Path(f.Path)) + ", " + p.terms(f.To) + ")"
	case Atom:
		return p.relation(string(f.Relation)) + "(" + p.terms(f.Arguments...) + ")"
	case Equal:
		return p.terms(f.Left) + " = " + p.terms(f.Right)
	case Distinct:
		return p.terms(f.Left) + p.unequal + p.terms(f.Right)
	case Not:
		if inner, ok := f.Formula.(Exists); ok && len(inner.Variables) > 0 {
			return p.not + p.formula(inner)
		}
		return p.not + "(" + p.formula(f.Formula) + ")"
	case Quoted:
		return p.quoted(f.SPARQL)
	case And:
		if len(f) == 0 {
			return p.verum
		}
		return p.joined(f, p.and)
	case Or:
		if len(f) == 0 {
			return p.falsum
		}
		return p.joined(f, p.or)
	case ForAll:
		body := p.formula(f.Conclusion)
		if len(f.Premise) > 0 {
			body = "(" + p.formula(f.Premise) + p.implies + body + ")"
		}
		if len(f.Variables) == 0 {
			return body
		}
		return p.forAll + p.terms(f.Variables...) + p.gap + body
	case Exists:
		body := p.formula(f.Body)
		if len(f.Variables) == 0 {
			return body
		}
		if len(f.Body) > 1 {
			body = "(" + body + ")"
		}
		return p.exists + p.terms(f.Variables...) + p.gap + body
	case AtLeast:
		if f.Count == 1 {
			return p.counted(p.exists, f)
		}
		return p.counted(p.atLeast(strconv.Itoa(f.Count)), f)
	case AtMost:
		if f.Count == 0 {
			return p.counted(p.not+p.exists, AtLeast(f))
		}
		return p.counted(p.atMost(strconv.Itoa(f.Count)), AtLeast(f))
	}
	panic("logic: unknown formula")
}

func (p printer) counted(quantifier string, f AtLeast) string {
	return quantifier + p.terms(f.Variable) + p.gap + p.joined([]Formula{f.Body}, "")
}

func (p printer) joined(parts []Formula, connective string) string {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = p.formula(part)
		conjunction, _ := part.(And)
		if _, looser := part.(Or); looser || len(conjunction) > 1 {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return strings.Join(texts, connective)
}

func (p printer) terms(terms ...Term) string {
	texts := make([]string, 0, 3) // most are triples, and then this stays on the stack
	for i := range terms {
		texts = append(texts, p.term(&terms[i]))
	}
	return strings.Join(texts, ", ")
}

func (p printer) term(term *Term) string {
	if term.Variable == "" {
		return p.constant(p.names.Term(term.Constant))
	}
	switch letters := strings.TrimRight(term.Variable, "0123456789"); {
	case len(letters) != 1 || letters == "_":
		return p.word(term.Variable)
	case letters == term.Variable:
		return letters
	default:
		return letters + p.subscript(term.Variable[len(letters):])
	}
}
