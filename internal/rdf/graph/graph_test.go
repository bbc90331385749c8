package graph_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

func started(names ...string) *graph.Builder {
	b := graph.NewBuilder()
	for _, name := range names {
		b.StartFile(&source.File{Name: name})
	}
	return b
}

// addWords adds triples of IRIs such as "s p o".
func addWords(b *graph.Builder, triples ...string) {
	for _, triple := range triples {
		words := strings.Fields(strings.Replace(triple, " a ", " "+rdf.Type+" ", 1))
		b.Add(graph.Statement{Subject: b.IRI(words[0]), Predicate: b.IRI(words[1]), Object: b.IRI(words[2])})
	}
}

func wantSame[T comparable](t *testing.T, what string, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func TestAnEmptyGraphHasNothing(t *testing.T) {
	g := graph.NewBuilder().Graph()
	classes, properties := g.Vocabulary()
	wantSame(t, "counts", []int{g.Triples(), g.Statements(), g.Files(), len(classes), len(properties), len(g.Edges(graph.None))}, 0, 0, 0, 0, 0, 0)
	if g.Type != graph.None || g.Has(graph.None, graph.None, graph.None) {
		t.Error("it has a term or a triple")
	}
}

func TestEdgesAreOrderedByFirstAppearanceAndKeepTheirFirstPlace(t *testing.T) {
	b := started("one")
	addWords(b, "s z y", "s b x", "s z x", "s z y", "s b s")
	g := b.Graph()
	const s, z, y, p, x = 1, 2, 3, 4, 5
	wantSame(t, "edges", g.Edges(s), graph.Edge{z, y, 0}, graph.Edge{z, x, 2}, graph.Edge{p, s, 4}, graph.Edge{p, x, 1})
	wantSame(t, "leading run", graph.Run(g.Edges(s)), g.Edges(s)[:2]...)
	wantSame(t, "places", g.AppendPlaces([]graph.Ref{9}, 3), 9, 0, 3)
	wantSame(t, "triples and statements", []int{g.Triples(), g.Statements()}, 4, 5)
}

func TestAStatementKnowsItsFile(t *testing.T) {
	b := started("one")
	addWords(b, "s p o", "s p o2")
	b.StartFile(&source.File{Name: "empty"})
	b.StartFile(&source.File{Name: "three"})
	addWords(b, "s p o")
	g := b.Graph()
	wantSame(t, "files", []string{g.File(0).Name, g.File(1).Name, g.File(2).Name}, "one", "one", "three")
	wantSame(t, "files and triples", []int{g.Files(), g.Triples()}, 3, 2)
}

func TestVocabularyCountsTriplesAndListsOnlyIRIs(t *testing.T) {
	b := started("one")
	addWords(b, "s p B", "s a A", "t a A", "t a A", "t a B")
	b.Add(graph.Statement{Subject: b.IRI("s"), Predicate: b.IRI(rdf.Type), Object: b.Anonymous()})
	g := b.Graph()
	classes, properties := g.Vocabulary()
	wantSame(t, "classes", classes, graph.Use{g.LookupIRI("B"), 1}, graph.Use{g.LookupIRI("A"), 2})
	wantSame(t, "properties", properties, graph.Use{g.LookupIRI("p"), 1}, graph.Use{g.Type, 4})
}

func TestInferredStatementsGoBackToWrittenOnes(t *testing.T) {
	b := started("schema")
	addWords(b, "p range A", "A sub B")
	b.StartFile(&source.File{Name: "data"})
	s, p, o := b.IRI("s"), b.IRI("p"), b.IRI("o")
	b.Add(graph.Statement{Subject: s, Predicate: p, Object: o, SubjectAt: 10, PredicateAt: 20, ObjectAt: 30})
	b.StartFile(&source.File{Name: "empty"})
	g := b.Graph()
	g.FirstUse(s) // This fills a cache, which extending has to drop.

	b = g.Extend()
	b.Infer(o, b.IRI(rdf.Type), b.IRI("A"), 2, 0)
	b.Infer(o, b.IRI(rdf.Type), b.IRI("B"), 3, 1)
	g = b.Graph()

	wantSame(t, "written, inferred and all", []int{g.Written(), g.Inferred(), g.Triples()}, 3, 2, 5)
	wantSame(t, "types", g.Values(o, g.Type), graph.Edge{g.Type, g.LookupIRI("A"), 3}, graph.Edge{g.Type, g.LookupIRI("B"), 4})
	wantSame(t, "origins", []graph.Ref{g.Origin(1), g.Origin(3), g.Origin(4)}, 1, 2, 2)
	wantSame(t, "premises", g.Premises(4), 2, 0, 1)
	wantSame(t, "shared premises", g.Premises(1, 3, 4), 1, 2, 0)
	if d := g.Derivation(4); g.Derivation(2) != nil || d.From != 3 || d.By != 1 {
		t.Errorf("the derivations are %v and %v", g.Derivation(2), d)
	}
	if file, at := g.File(4).Name, g.Statement(4).SubjectAt; file != "data" || at != 30 {
		t.Errorf("the subject stands at %s:%d, and not where the origin has its object", file, at)
	}
	if ref, used := g.FirstUse(g.Type); !used || ref != 3 {
		t.Errorf("rdf:type is first used in %d, %v", ref, used)
	}
}

func TestFromTriplesDropsRepeatsAndKnowsTheTermsGiven(t *testing.T) {
	blank, unused := rdf.Term{Kind: rdf.Blank, Value: "b"}, rdf.NewLiteral("1", rdf.XSDInteger)
	triple := rdf.Triple{Subject: blank, Predicate: rdf.NewIRI("p"), Object: tagged("a", "en")}
	g := graph.FromTriples(&source.File{}, []rdf.Triple{triple, triple}, []rdf.Term{unused})
	if g.Statements() != 1 || g.Triple(0) != triple {
		t.Errorf("%d statements, the first %v", g.Statements(), g.Triple(0))
	}
	wantSame(t, "given", []rdf.Term{g.Term(g.Given(blank)), g.Term(g.Given(unused))}, blank, unused)
	wantSame(t, "not given", []graph.ID{g.Given(rdf.Term{}), g.Given(rdf.NewIRI("b"))}, graph.None, graph.None)
	if _, used := g.FirstUse(g.Given(unused)); used {
		t.Error("a term of no triple has a first use")
	}
}

// randomTriples has repeats, and some subjects with many edges.
func randomTriples(random *rand.Rand, count int) []rdf.Triple {
	names := 1 + random.IntN(count+1)
	name := func() string { return fmt.Sprint("n", random.IntN(1+random.IntN(names))) }
	node := func() rdf.Term {
		return rdf.Term{Kind: []rdf.Kind{rdf.IRI, rdf.Blank}[random.IntN(2)], Value: name()}
	}
	triples := make([]rdf.Triple, count)
	for i := range triples {
		objects := []rdf.Term{node(), node(), rdf.NewLiteral(name(), "n0"), rdf.NewLiteral(name(), "unit"), tagged(name(), "en")}
		triples[i] = rdf.Triple{Subject: node(), Predicate: rdf.NewIRI(fmt.Sprint("n", random.IntN(4))), Object: objects[random.IntN(len(objects))]}
		if i > 0 && random.IntN(3) == 0 {
			triples[i].Subject = triples[0].Subject
		}
		if i > 0 && random.IntN(8) == 0 {
			triples[i] = triples[random.IntN(i)]
		}
	}
	return triples
}

func builderOf(triples []rdf.Triple) *graph.Builder {
	in := graph.NewInterner(started("one"))
	for _, t := range triples {
		in.Add(graph.Statement{Subject: in.Term(t.Subject), Predicate: in.Term(t.Predicate), Object: in.Term(t.Object)})
	}
	return in.Builder
}

func TestRandomGraphsAgreeWithPlainMaps(t *testing.T) {
	// Statements and terms are kept in pages of 4,096.
	sizes := []int{4095, 4096, 4097, 8192, 13000}
	for size := range 150 {
		sizes = append(sizes, size)
	}
	for _, size := range sizes {
		random := rand.New(rand.NewPCG(uint64(size), 1))
		triples := randomTriples(random, size)
		t.Run(fmt.Sprint(size), func(t *testing.T) {
			agreeWithMaps(t, builderOf(triples).Graph(), triples)

			cut := random.IntN(size + 1)
			joined := builderOf(triples[:cut])
			if !joined.Append(builderOf(triples[cut:])) {
				t.Fatal("Append refuses")
			}
			agreeWithMaps(t, joined.Graph(), triples)
		})
	}
}

func agreeWithMaps(t *testing.T, g *graph.Graph, triples []rdf.Triple) {
	places, firstUse := map[[3]graph.ID][]graph.Ref{}, map[graph.ID]graph.Ref{}
	ids := map[rdf.Term]graph.ID{}
	for i, triple := range triples {
		ref := graph.Ref(i)
		wantSame(t, "statement", []rdf.Triple{g.Triple(ref)}, triple)
		s := g.Statement(ref)
		key := [3]graph.ID{s.Subject, s.Predicate, s.Object}
		places[key] = append(places[key], ref)
		for position, term := range []rdf.Term{triple.Subject, triple.Predicate, triple.Object} {
			if ids[term] == graph.None {
				ids[term], firstUse[key[position]] = key[position], ref
			}
			wantSame(t, "the ID of "+term.String(), []graph.ID{key[position], g.Given(term)}, ids[term], ids[term])
		}
	}
	wantSame(t, "triples and statements", []int{g.Triples(), g.Statements()}, len(places), len(triples))

	edges, values := map[graph.ID][]graph.Edge{}, map[[2]graph.ID][]graph.Edge{}
	for _, key := range slices.SortedFunc(maps.Keys(places), func(a, b [3]graph.ID) int { return cmp.Or(cmp.Compare(a[1], b[1]), cmp.Compare(a[2], b[2])) }) {
		edge, pair := graph.Edge{key[1], key[2], places[key][0]}, [2]graph.ID{key[0], key[1]}
		edges[key[0]], values[pair] = append(edges[key[0]], edge), append(values[pair], edge)
		if found := g.Find(key[0], key[1], key[2]); found == nil || *found != edge {
			t.Fatalf("Find(%v) is %v, want %v", key, found, edge)
		}
		for _, near := range [][3]graph.ID{{key[2], key[1], key[0]}, {key[0], key[1], key[2] + 1}, {key[0], key[1] - 1, key[2]}} {
			wantSame(t, fmt.Sprint("Has", near), []bool{g.Has(near[0], near[1], near[2])}, places[near] != nil)
		}
		for _, ref := range places[key] {
			wantSame(t, "places", g.AppendPlaces(nil, ref), places[key]...)
		}
	}
	for id := range graph.ID(g.Len()) {
		wantSame(t, "edges", g.Edges(id), edges[id]...)
		for n := range 5 {
			predicate := g.LookupIRI(fmt.Sprint("n", n))
			wantSame(t, "values", g.Values(id, predicate), values[[2]graph.ID{id, predicate}]...)
		}
		want, isUsed := firstUse[id]
		if ref, used := g.FirstUse(id); used != isUsed || used && ref != want {
			t.Fatalf("FirstUse(%d) is %d, %v, want %d, %v", id, ref, used, want, isUsed)
		}
	}
}
