// Package tptp writes rules as first-order axioms for theorem provers: https://tptp.org/UserDocs/TPTPLanguage/TPTPLanguage.shtml
package tptp

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

const heading = `% The rules of an RDD description. t(S,P,O) is a triple of the graph.
% Terms are "distinct objects", so two different terms are never equal.
% "Unsatisfiable" proves that no graph is consistent. "Satisfiable" proves less,
% since the prover's model may be infinite.

% What holds in every RDF graph.
fof(triples, axiom, ![S,P,O]: (t(S,P,O) => (resource(S) & iri(P) & occurs(S) & occurs(P) & occurs(O)))).
fof(resources, axiom, ![X]: (resource(X) <=> (iri(X) | bnode(X)))).
fof(literals, axiom, ![X]: (literal(X) <=> ~resource(X))).
fof(blank_nodes, axiom, ![X]: ~(iri(X) & bnode(X))).
fof(datatypes, axiom, ![X,D]: (datatype(X,D) => literal(X))).
fof(one_datatype, axiom, ![X,D,E]: ((datatype(X,D) & datatype(X,E)) => D = E)).
`

type printer struct {
	names     *rdf.Names
	constants []rdf.Term
	spellings map[rdf.Term]string
	// omit is why the formula in hand cannot be written.
	omit string
}

// Write returns the axioms, with a hypothesis for each class that a user can switch on, and the rules that it leaves out.
func Write(d *constraint.Description) (string, []constraint.Omission) {
	names, classes := d.Names, d.AllClasses()
	p := &printer{names: names, spellings: map[rdf.Term]string{}}
	var text strings.Builder
	all, omitted := d.Binding()
	for _, rule := range all {
		p.omit = ""
		formula := p.formula(rule.Formula())
		text.WriteString("\n% " + ascii(rule.English(names)) + "\n")
		if p.omit == "" {
			text.WriteString(fof(rule.ID, "axiom", formula))
		} else {
			omitted = append(omitted, constraint.Omission{Rule: rule, Reason: p.omit})
			text.WriteString("% " + rule.ID + " is left out. " + p.omit + "\n")
		}
	}
	if len(classes) > 0 {
		text.WriteString("\n% To ask whether a class can have an instance, remove the % before its line.\n")
	}
	for i, class := range classes {
		instance := p.formula(logic.Triple{Subject: logic.Var("x"), Predicate: logic.IRI(rdf.Type), Object: logic.IRI(class)})
		text.WriteString("% " + fof("instance_"+strconv.Itoa(i+1), "hypothesis", "?[X]: "+instance))
	}
	return heading + p.booleans() + p.termFacts() + text.String(), omitted
}

func fof(name, role, formula string) string {
	return "fof(" + name + ", " + role + ", " + formula + ").\n"
}

func (p *printer) booleans() string {
	if p.spellings[rdf.NewIRI(rdf.XSDBoolean)] == "" {
		return ""
	}
	var four logic.Or
	value := logic.Var("x")
	for _, lexical := range xsd.Booleans {
		four = append(four, logic.Equal{Left: value, Right: logic.Term{Constant: rdf.NewLiteral(lexical, rdf.XSDBoolean)}})
	}
	wellFormed := logic.Test{Property: logic.IsWellFormed, Term: value, Datatype: rdf.XSDBoolean}
	return fof("booleans", "axiom", p.formula(logic.ForAll{Variables: []logic.Term{value}, Premise: logic.And{wellFormed}, Conclusion: four}))
}

// termFacts says what each term is. To spell a literal's datatype may add to the terms.
func (p *printer) termFacts() string {
	var text strings.Builder
	for number := 1; number <= len(p.constants); number++ {
		term := p.constants[number-1]
		fact := "iri(" + p.spellings[term] + ")"
		if term.Kind == rdf.Literal {
			arguments := "(" + p.terms(logic.Term{Constant: term}, logic.IRI(term.Datatype)) + ")"
			fact = "datatype" + arguments
			if checked := xsd.Lookup(term.Datatype); checked != nil && checked.Valid(term.Value) {
				fact = "(" + fact + " & well_formed" + arguments + ")"
			} else if checked != nil {
				fact = "(" + fact + " & ~well_formed" + arguments + ")"
			}
		}
		text.WriteString(fof("term_"+strconv.Itoa(number), "axiom", fact))
	}
	return text.String()
}

var relations = map[logic.Property]string{
	logic.IsIRI: "iri", logic.IsBNode: "bnode", logic.IsResource: "resource", logic.IsLiteral: "literal",
	logic.HasDatatype: "datatype", logic.IsWellFormed: "well_formed",
}

func (p *printer) formula(f logic.Formula) string {
	switch f := f.(type) {
	case logic.Triple:
		return "t(" + p.terms(f.Subject, f.Predicate, f.Object) + ")"
	case logic.Test:
		if f.Datatype != "" {
			return relations[f.Property] + "(" + p.terms(f.Term, logic.IRI(f.Datatype)) + ")"
		}
		return relations[f.Property] + "(" + p.terms(f.Term) + ")"
	case logic.Equal:
		return p.terms(f.Left) + " = " + p.terms(f.Right)
	case logic.Distinct:
		return p.terms(f.Left) + " != " + p.terms(f.Right)
	case logic.Not:
		return "~ (" + p.formula(f.Formula) + ")"
	case logic.And:
		return joined(p.formulas(f), " & ", "$true")
	case logic.Or:
		return joined(p.formulas(f), " | ", "$false")
	case logic.ForAll:
		return p.forAll(f)
	case logic.Exists:
		return p.quantified("?", f.Variables, p.formula(f.Body))
	case logic.AtLeast:
		return p.atLeast(f)
	case logic.AtMost:
		f.Count++
		return "~ " + p.atLeast(logic.AtLeast(f))
	case logic.Quoted:
		p.omit = "A part of its pattern has no first-order formula, and stays SPARQL."
	case logic.Reaches:
		p.omit = "A path that repeats has no first-order formula."
	case logic.Atom:
		p.omit = "There are no axioms for the relation " + string(f.Relation) + "."
	}
	return ""
}

func (p *printer) formulas(parts []logic.Formula) (texts []string) {
	for _, part := range parts {
		texts = append(texts, p.formula(part))
	}
	return texts
}

func joined(texts []string, connective, empty string) string {
	switch len(texts) {
	case 0:
		return empty
	case 1:
		return texts[0]
	}
	return "(" + strings.Join(texts, connective) + ")"
}

func (p *printer) quantified(quantifier string, variables []logic.Term, body string) string {
	if len(variables) == 0 {
		return body
	}
	if body != "" && body[0] != '(' {
		body = "(" + body + ")"
	}
	return quantifier + "[" + p.terms(variables...) + "]: " + body
}

func (p *printer) forAll(f logic.ForAll) string {
	premise, body := p.formulas(f.Premise), p.formula(f.Conclusion)
	// A rule speaks of the terms of the graph. A prover's variables range over others too.
	for _, part := range f.Premise {
		if test, _ := part.(logic.Test); test.Property == logic.IsResource {
			premise = append(premise, "occurs("+p.terms(test.Term)+")")
		}
	}
	if len(premise) > 0 {
		body = "(" + joined(premise, " & ", "") + " => " + body + ")"
	}
	return p.quantified("!", f.Variables, body)
}

// atLeast spells a count out, since TPTP has no counting quantifiers.
func (p *printer) atLeast(f logic.AtLeast) string {
	counted, isTriple := f.Body.(logic.Triple)
	if !isTriple || counted.Object != f.Variable {
		p.omit = "Counts are spelled out for the values of one property only."
		return ""
	}
	if f.Count > limits.SpelledOutCount {
		p.omit = "TPTP has no counting quantifier, and " + diag.Number(limits.SpelledOutCount) + " values are the most that are spelled out."
		return ""
	}
	var values []logic.Term
	var triples, differences logic.And
	for i := range f.Count {
		counted.Object = logic.Var(f.Variable.Variable + strconv.Itoa(i+1))
		for _, earlier := range values {
			differences = append(differences, logic.Distinct{Left: earlier, Right: counted.Object})
		}
		values, triples = append(values, counted.Object), append(triples, counted)
	}
	return p.formula(logic.Exists{Variables: values, Body: slices.Concat(triples, differences)})
}

func (p *printer) terms(terms ...logic.Term) string {
	texts := make([]string, len(terms))
	for i, term := range terms {
		if term.Variable != "" {
			texts[i] = variable(term.Variable)
			continue
		}
		if p.spellings[term.Constant] == "" {
			p.constants = append(p.constants, term.Constant)
			p.spellings[term.Constant] = `"` + escapes.Replace(ascii(p.names.Term(term.Constant))) + `"`
		}
		texts[i] = p.spellings[term.Constant]
	}
	return strings.Join(texts, ",")
}

// variable starts with a capital, and keeps different names different.
func variable(name string) string {
	var out strings.Builder
	for i, r := range name {
		switch {
		case i == 0 && r >= 'a' && r <= 'z':
			out.WriteRune(r - 'a' + 'A')
		case i == 0:
			out.WriteString("V__" + diag.Hex(int(r), 1) + "_")
		case r >= 'a' && r <= 'z', r >= 'A' && r <= 'Z', r >= '0' && r <= '9':
			out.WriteRune(r)
		default:
			out.WriteString("_" + diag.Hex(int(r), 1) + "_")
		}
	}
	return out.String()
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// ascii writes every other character as Turtle would, since TPTP allows none.
func ascii(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r >= ' ' && r <= '~':
			out.WriteRune(r)
		case r <= 0xFFFF:
			out.WriteString(`\u` + diag.Hex(int(r), 4))
		default:
			out.WriteString(`\U` + diag.Hex(int(r), 8))
		}
	}
	return out.String()
}
