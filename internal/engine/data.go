package engine

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/entail"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/rdf/syntax/turtle"
)

// Data is the merged graph of some files.
type Data struct {
	Graph       *graph.Graph
	Files       []DataFile
	Prefixes    []rdf.Prefix
	Diagnostics diag.List
	// Entailed is set if the graph has what RDFS infers, be that nothing.
	Entailed bool
	// Survey is set if the data is in a store. The graph then has only what messages need.
	Survey *Survey

	// Indexes is where the query engine keeps its indexes of the graph.
	Indexes any

	classes, properties []graph.Use
	surveyed            bool
}

// DataFile is one file of the data.
type DataFile struct {
	*source.File
	// Format is the one that it was read in. It is empty if the file is no text.
	Format       Format
	Declarations []lex.Declaration

	// marks are those of the statements from first on, if they cannot be read again as Turtle.
	marks []source.Span
	first graph.Ref

	losses Losses
}

// DataOptions are all optional.
type DataOptions struct {
	// Description lends its prefixes to fixes.
	Description *Description
	// Progress is called every few megabytes.
	Progress func(done, total int)
	// Contexts is the only way to a remote JSON-LD context.
	Contexts Contexts
	// EntailRDFS adds what the subclasses, subproperties, domains and ranges in the data imply.
	EntailRDFS bool
}

// LoadData reads and merges files. Their blank nodes stay apart.
func LoadData(inputs []Input, options DataOptions) *Data {
	data, builder := &Data{}, graph.NewBuilder()
	done, total := 0, 0
	for _, in := range inputs {
		total += len(in.Content)
	}
	for _, in := range inputs {
		file, fault := in.decodeData()
		if fault != nil {
			data.Files, data.Diagnostics = append(data.Files, DataFile{File: file, first: builder.Next()}), append(data.Diagnostics, fault)
			continue
		}
		reading := &Reading{File: file, Base: in.base(), Graph: builder, Contexts: options.Contexts}
		if options.Progress != nil {
			scale := float64(len(in.Content)) / float64(len(file.Text))
			reading.Progress = func(offset int) { options.Progress(done+int(float64(offset)*scale), total) }
		}
		data.read(reading, in.recognise(file), options.Description)
		done += len(in.Content)
	}
	data.Graph = builder.Graph()
	if options.EntailRDFS && len(inputs) > 0 && !data.Diagnostics.HasErrors() {
		data.entail()
	}
	return data
}

func (in Input) decodeData() (*source.File, *diag.Diagnostic) {
	if input.IsGzip(in.Content) {
		file := &source.File{Name: in.Name}
		if Unpack == nil {
			return file, needsFormats(file, "a gzip file")
		}
		var fault *diag.Diagnostic
		if in.Content, fault = Unpack(file, in.Content); fault != nil {
			return file, fault
		}
	}
	return in.decode(limits.DataBytes)
}

func (d *Data) read(r *Reading, format Format, description *Description) {
	file := DataFile{File: r.File, Format: format, first: r.Graph.Next()}
	switch reader := Readers[format]; {
	case reader != nil:
		r.Graph.StartFile(r.File)
		reader(r)
		file.marks, file.losses = r.Marks, r.Losses
	case format == RDFXML || format == JSONLD:
		r.Diagnostics = diag.List{needsFormats(r.File, format.Title())}
	default:
		file.parse(r, description)
	}
	if len(r.Graphs.Names) > 0 && !r.Diagnostics.HasErrors() {
		r.Diagnostics = append(r.Diagnostics, mergedGraphs(r.File, &r.Graphs))
	}
	d.Files, d.Prefixes = append(d.Files, file), append(d.Prefixes, r.Prefixes...)
	d.Diagnostics = append(d.Diagnostics, r.Diagnostics...)
}

// parse reads Turtle and its relatives.
func (f *DataFile) parse(r *Reading, description *Description) {
	options := turtle.Options{Base: r.Base, NTriples: f.Format == NTriples || f.Format == NQuads, Progress: r.Progress}
	if f.Format != Turtle && f.Format != NTriples {
		options.Graphs = &r.Graphs
	}
	if description != nil {
		options.Elsewhere = description.Prefixes()
	}
	f.Declarations, r.Diagnostics = turtle.Parse(r.File, r.Graph, options)
	r.Prefixes = lex.InForce(f.Declarations, len(f.Text))
	mistaken := r.Diagnostics.HasErrors()
	if mistaken {
		other := notData(r.File)
		if mistaken = other != nil; mistaken {
			r.Diagnostics = diag.List{other}
		}
	}
	if f.Format == ByContent {
		if f.Format = Turtle; r.Graphs.Braces && !mistaken {
			f.Format = TriG
		}
	}
}

func (d *Data) entail() {
	if d.Entailed = true; !entail.RDFS(d.Graph) {
		d.Diagnostics = append(d.Diagnostics, diag.New(diag.Limit, d.Files[0].File, source.Span{},
			"RDFS inference passed its limit, and was stopped after "+diag.Plural(d.Graph.Inferred(), "new triple")).
			Note("It may add "+diag.Number(limits.Inferred)+" triples, and "+diag.Number(limits.InferredPerTriple)+
				" more for each written one. Very long chains and circles of subclasses need more."))
	}
}

// Size counts the triples in words.
func (d *Data) Size() string {
	count, known := d.Triples()
	if !known {
		return "triples not counted"
	}
	size := diag.Plural(count, "triple")
	if d.Entailed {
		size += " and " + diag.Number(d.Graph.Inferred()) + " inferred"
	}
	return size
}

// Vocabulary is the classes and properties that the data uses.
func (d *Data) Vocabulary() (classes, properties []graph.Use) {
	if !d.surveyed {
		d.classes, d.properties = d.Graph.Vocabulary()
		d.surveyed = true
	}
	return d.classes, d.properties
}

// Mark is what to underline for a statement. For an inferred one, that is its origin.
func (d *Data) Mark(ref graph.Ref) (*source.File, source.Span) {
	if d.Survey != nil {
		return d.Survey.Store, source.Span{}
	}
	ref = d.Graph.Origin(ref)
	file := d.Graph.File(ref)
	if span, kept := d.keptMark(ref); kept {
		return file, span
	}
	return file, turtle.Mark(file, d.Graph.Statement(ref))
}

// TermMark is what to underline for the term of a statement that starts at an offset.
// In a syntax where terms have no extent of their own, it is the statement's mark.
func (d *Data) TermMark(ref graph.Ref, at uint32) source.Span {
	if span, kept := d.keptMark(d.Graph.Origin(ref)); kept {
		return span
	}
	return turtle.TermMark(d.Graph.File(ref), at)
}

func (d *Data) keptMark(ref graph.Ref) (span source.Span, kept bool) {
	after, _ := slices.BinarySearchFunc(d.Files, ref, func(f DataFile, ref graph.Ref) int {
		if f.first <= ref {
			return -1
		}
		return 1
	})
	if file := &d.Files[after-1]; int(ref-file.first) < len(file.marks) {
		return file.marks[ref-file.first], true
	}
	return span, false
}

// InTurtleOrder reports whether the file's statements are in the order of their objects, and can be read again as Turtle.
func (f *DataFile) InTurtleOrder() bool { return f.marks == nil }
