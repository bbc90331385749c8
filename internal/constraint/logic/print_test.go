package logic_test

import (
	"testing"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

func TestPrinting(t *testing.T) {
	const ex = "http://example.org/"
	names := rdf.NewNames([]rdf.Prefix{{IRI: ex}}, rdf.Predeclared)
	s, o := logic.Var("s"), logic.Var("o12")
	has := logic.Triple{Subject: s, Predicate: logic.IRI(ex + "p"), Object: o}
	same := logic.Equal{Left: s, Right: o}
	for _, c := range []struct {
		formula        logic.Formula
		unicode, latex string
	}{
		{has, "T(s, :p, o₁₂)", `T(s, \texttt{:p}, o_{12})`},
		{logic.Test{Property: logic.HasDatatype, Term: s, Datatype: rdf.XSDInteger}, "Datatype(s, xsd:integer)", `\mathrm{Datatype}(s, \texttt{xsd:integer})`},
		{logic.Atom{Relation: logic.Less, Arguments: []logic.Term{s, logic.Var("end_2")}}, "Less(s, end_2)", `\mathrm{Less}(s, \textit{end\_2})`},
		{logic.Reaches{From: s, Path: algebra.Inverse{Path: algebra.Link{IRI: ex + "p"}}, To: s}, "T(s, ^:p, s)", `T(s, \texttt{\textasciicircum{}:p}, s)`},
		{logic.Distinct{Left: s, Right: logic.Term{Constant: rdf.NewLiteral(`$\}`, rdf.XSDString)}}, `s ≠ "$\\}"`, `s \neq \texttt{"\$\textbackslash{}\textbackslash{}\}"}`},
		{logic.Quoted{SPARQL: "?a % 2"}, "⟦?a % 2⟧", `[[\texttt{?a \% 2}]]`},
		{logic.And{logic.Or{same, same}, logic.And{}}, "(s = o₁₂ ∨ s = o₁₂) ∧ ⊤", `(s = o_{12} \lor s = o_{12}) \land \top`},
		{logic.Not{Formula: same}, "¬(s = o₁₂)", `\neg(s = o_{12})`},
		{logic.ForAll{Variables: []logic.Term{s, o}, Premise: logic.And{same}, Conclusion: logic.Or{}}, "∀s, o₁₂ (s = o₁₂ → ⊥)", `\forall s, o_{12}\, (s = o_{12} \rightarrow \bot)`},
		{logic.ForAll{Premise: logic.And{same}, Conclusion: same}, "(s = o₁₂ → s = o₁₂)", ""},
		{logic.Not{Formula: logic.Exists{Variables: []logic.Term{o}, Body: logic.And{has, same}}}, "¬∃o₁₂ (T(s, :p, o₁₂) ∧ s = o₁₂)", ""},
		{logic.AtLeast{Count: 1, Variable: o, Body: has}, "∃o₁₂ T(s, :p, o₁₂)", ""},
		{logic.AtLeast{Count: 3, Variable: o, Body: logic.And{has, same}}, "∃≥3 o₁₂ (T(s, :p, o₁₂) ∧ s = o₁₂)", ""},
		{logic.AtMost{Variable: o, Body: has}, "¬∃o₁₂ T(s, :p, o₁₂)", ""},
		{logic.AtMost{Count: 2, Variable: s, Body: same}, "∃≤2 s s = o₁₂", `\exists^{\leq 2} s\, s = o_{12}`},
	} {
		if got := logic.Unicode(c.formula, names); got != c.unicode {
			t.Errorf("got %s, want %s", got, c.unicode)
		}
		if got := logic.LaTeX(c.formula, names); c.latex != "" && got != c.latex {
			t.Errorf("got %s, want %s", got, c.latex)
		}
	}
}
