package fromrdf_test

import (
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/derive/fromrdf"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/rdfc"
)

const prefixes = testkit.Prefixes + "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX owl: <http://www.w3.org/2002/07/owl#> " +
	"PREFIX rdfc: <urn:any:thing/>\n"

const stated = `
:Room rdfc:Key _:room ; rdfc:total :seats ; rdfc:funct :name .
_:room a rdfc:Key, rdf:Seq ; rdf:_2 :number ; rdf:_1 :building .
:Exam rdfc:FKey [ a rdfc:FKey, rdf:Seq ; rdf:_1 :site ; rdf:_2 :room ; rdfc:ref _:room ] .
:Lab rdfs:subClassOf :Room .
:sits rdfs:domain [ owl:unionOf (:Student :Guest) ] ; rdfs:range :Exam .
:resits rdfs:subPropertyOf :sits .
:seats rdfs:range xsd:integer . :name rdfs:range rdfs:Literal . :size rdfs:range :Area . :Area a rdfs:Datatype .
`

const described = `# The constraints that the data states about itself.
# DOMAIN(…) rdf:type demands the type that rdfs:subClassOf implies.
PREFIX : <http://example.org/>

CLASS :Room {
  KEY :building, :number;
  TOTAL :seats;
  PARTIAL :name;
}

CLASS :Exam {
  FOREIGN KEY :site, :room REFERENCES :Room(:building, :number);
}

CLASS :Lab {
  DOMAIN(:Room) rdf:type;
}

PROPERTIES {
  DOMAIN(:Student | :Guest) :sits;
  RANGE(:Exam) :sits;
  :seats : LITERAL(xsd:integer);
  :name : LITERAL;
  :size : LITERAL(:Area);
  SUBPROPERTY(:resits) :sits;
}
`

func read(t *testing.T, turtle string) (string, diag.List) {
	t.Helper()
	data := testkit.Data(turtle)
	if data.Diagnostics.HasErrors() {
		t.Fatalf("%s\n%s", data.Diagnostics[0].Message, turtle)
	}
	return fromrdf.Read(data)
}

func TestEveryTermIsRead(t *testing.T) {
	got, diagnostics := read(t, prefixes+stated)
	if got != described || diagnostics != nil || rdd.Format(testkit.Description(got).Syntax) != got {
		t.Errorf("%v\n%s", diagnostics, got)
	}
}

func TestAKeyShowsItsNamespaceWithoutAPrefix(t *testing.T) {
	got, _ := read(t, strings.ReplaceAll(prefixes+stated, "rdfc:", "c:"))
	if got != described {
		t.Error(got)
	}
}

func TestRDFSIsCheckedAndNotInferred(t *testing.T) {
	const schema = prefixes + ":Lab rdfs:subClassOf :Room . :in rdfs:domain :Desk ; rdfs:range :Room, rdfs:Resource . :fixedIn rdfs:subPropertyOf :in . "
	description, _ := read(t, schema)
	for data, want := range map[string]int{
		":l a :Lab, :Room . :d a :Desk ; :in :l ; :fixedIn :l .": 0,
		":l a :Lab .": 1, ":r a :Room . :d :in :r .": 1, ":d a :Desk ; :in :r .": 1, ":d :fixedIn :r .": 1,
	} {
		if got := testkit.MustCheck(t, description, schema+data).Violations; got != want {
			t.Errorf("%s has %d violations, want %d", data, got, want)
		}
	}
}

func TestFaultsAndOmissionsHaveTheirPlace(t *testing.T) {
	const sound = ":D rdfc:Key :k . :k rdf:_1 :id .\n"
	for turtle, want := range map[string]testkit.Want{
		":C rdfc:Key :none .":                                      {diag.BadConstraint, "rdfc:Key :none", "has no properties"},
		":C rdfc:Key :j . :j rdf:_1 :a, :b .":                      {diag.BadConstraint, ":b", "two values of rdf:_1"},
		`:C rdfc:Key :j . :j rdf:_1 "a" .`:                         {diag.BadConstraint, "rdfc:Key :j", "not the IRI of a property"},
		":C rdfc:Key :j . :j rdf:first :a ; rdf:rest :j .":         {diag.BadConstraint, "rdfc:Key :j", "has no properties"},
		":C rdfc:FKey :f . :f rdf:_1 :a .":                         {diag.BadConstraint, "rdfc:FKey :f", "needs one rdfc:ref"},
		":C rdfc:FKey [ rdf:_1 :a ; rdfc:ref :D ] .":               {diag.BadConstraint, "rdfc:ref :D", "no class has :D as its rdfc:Key"},
		":C rdfc:FKey [ rdf:_1 :a ; rdf:_2 :b ; rdfc:ref :k ] .":   {diag.BadConstraint, "rdfc:ref :k", "has 2 members, but the key :k has 1"},
		":C rdfc:Key :k ; rdfc:FKey [ rdf:_1 :a ; rdfc:ref :k ] .": {diag.BadConstraint, "rdfc:ref :k", "both :D and :C"},
		`:C rdfc:total "a" .`:                                      {diag.BadConstraint, `rdfc:total "a"`, "to the IRI of a property"},
		":C rdfc:key :j .":                                         {diag.NotImported, "rdfc:key :j", "did you mean rdfc:Key?"},
		":j a rdfc:Key ; rdf:_1 :a .":                              {diag.NotImported, "a rdfc:Key", "no class points to it"},
		":C rdfs:subClassOf _:x .":                                 {diag.NotImported, "rdfs:subClassOf _:x", "between named classes"},
		":p a owl:FunctionalProperty . :C owl:hasKey (:p) .":       {diag.NotImported, "a owl:FunctionalProperty", "in OWL"},
	} {
		text, diagnostics := read(t, prefixes+sound+turtle)
		testkit.WantDiagnostics(t, diagnostics, want)
		if isError := want.Code == diag.BadConstraint; isError != (text == "") || !isError && !strings.Contains(text, "# Note on line") {
			t.Errorf("%s gives\n%s", turtle, text)
		}
	}
	_, diagnostics := read(t, prefixes+":a :b :c .")
	testkit.WantDiagnostics(t, diagnostics, testkit.Want{diag.NoRules, "", "states no constraints"})
}

func TestRDFComesBackTheSame(t *testing.T) {
	written, omitted := rdfc.Write(testkit.Description(described).Description)
	want := strings.Replace(prefixes, "urn:any:thing/", rdfc.Namespace, 1) + stated
	for _, property := range strings.Fields(":building :number :seats :name :site :room :sits :resits :size") {
		want += property + " a rdf:Property . "
	}
	if omitted != nil || !testkit.Isomorphic(testkit.Data(written).Graph, testkit.Data(want).Graph) {
		t.Errorf("%v\n%s", omitted, written)
	}
}

func TestRulesComeBackUnlessTheyAreListed(t *testing.T) {
	descriptions := []string{
		described,
		testkit.Prefixes + "CLASS :A SUBCLASS :B { KEY :y, :x; PARTIAL :x; UNIQUE :u; UNIQUE :t; TOTAL :t } CLASS :C { FOREIGN KEY :p, :q REFERENCES :A(:x, :y) }",
		testkit.Prefixes + "CLASS :A { SUBPROPERTY(:r) :q; FOREIGN KEY :a, :b REFERENCES :A(:k, :k) } PROPERTIES { SUBPROPERTY(:q) :p; SUBPROPERTY(:p) :o }",
		testkit.Prefixes + "PROPERTIES { RANGE(xsd:date) :a; RANGE(:T) :b; :c : LITERAL(:T); DOMAIN(rdfs:Resource) :d; :e : LITERAL(rdfs:Literal) }",
	}
	for seed := range uint64(500) {
		descriptions = append(descriptions, testkit.RandomCase(seed, true).Description)
	}
	kinds := map[string]bool{}
	for _, text := range descriptions {
		original := testkit.Description(text)
		written, omitted := rdfc.Write(original.Description)
		var want, got []string
		for _, rule := range original.Rules {
			if !slices.ContainsFunc(omitted, func(o constraint.Omission) bool { return o.Rule == rule }) {
				want, kinds[rule.Kind()] = append(want, rule.Identity()), true
			}
		}
		again, _ := read(t, written)
		for _, rule := range testkit.Description(again).Rules {
			got = append(got, rule.Identity())
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Fatalf("%s\n%s\n%s\ngot  %q\nwant %q", text, written, again, got, want)
		}
	}
	if len(kinds) != 10 {
		t.Errorf("the kinds that came back are %v", kinds)
	}
}

func TestSchemaOrgHierarchy(t *testing.T) {
	data := testkit.Engine.LoadData([]input.Source{{Name: "schemaorg.ttl.gz", Content: testkit.Shared(t, "real/schemaorg.ttl.gz")}}, dataset.Options{})
	text, warnings := fromrdf.Read(data)
	result := testkit.MustCheck(t, text, "<urn:x> a <https://schema.org/Book> .")
	if result.Verdict != engine.Inconsistent || !strings.Contains(text, "CLASS schema:Book {\n  DOMAIN(schema:CreativeWork) rdf:type;") || len(warnings) != 2 {
		t.Errorf("verdict %v, with %d warnings", result.Verdict, len(warnings))
	}
}
