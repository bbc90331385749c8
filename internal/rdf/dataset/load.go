package dataset

import (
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

// Readers are the ones that a build has besides the parser of Turtle and its relatives. All are optional.
type Readers struct {
	ByFormat map[input.Format]func(*Reading)
	Gunzip   func(file *source.File, content []byte) ([]byte, *diag.Diagnostic)
}

// Options are all optional.
type Options struct {
	// Elsewhere are prefixes that fixes may copy.
	Elsewhere []rdf.Prefix
	// NotRDF recognises a file that failed to parse because it is something else.
	NotRDF func(*source.File) *diag.Diagnostic
	// Progress is called every few megabytes.
	Progress func(done, total int)
	// Contexts is the only way to a remote JSON-LD context.
	Contexts Contexts
	// EntailRDFS adds what the subclasses, subproperties, domains and ranges in the data imply.
	EntailRDFS bool
}

// Load reads and merges files. Their blank nodes stay apart.
func (readers Readers) Load(inputs []input.Source, options Options) *Data {
	data, builder := &Data{}, graph.NewBuilder()
	done, total := 0, 0
	for _, in := range inputs {
		total += len(in.Content)
	}
	for _, in := range inputs {
		file, fault := readers.decode(in)
		if fault != nil {
			data.Files, data.Diagnostics = append(data.Files, DataFile{File: file, first: builder.Next()}), append(data.Diagnostics, fault)
			continue
		}
		reading := &Reading{File: file, Base: in.BaseIRI(), Graph: builder, Contexts: options.Contexts}
		if options.Progress != nil {
			scale := float64(len(in.Content)) / float64(len(file.Text))
			reading.Progress = func(offset int) { options.Progress(done+int(float64(offset)*scale), total) }
		}
		format := recognise(&in, file)
		data.read(reading, format, readers.ByFormat[format], &options)
		done += len(in.Content)
	}
	data.Graph = builder.Graph()
	if options.EntailRDFS && len(inputs) > 0 && !data.Diagnostics.HasErrors() {
		data.entail()
	}
	return data
}

func (readers Readers) decode(in input.Source) (*source.File, *diag.Diagnostic) {
	if input.IsGzip(in.Content) {
		file := &source.File{Name: in.Name}
		if readers.Gunzip == nil {
			return file, needsFormats(file, "a gzip file")
		}
		var fault *diag.Diagnostic
		if in.Content, fault = readers.Gunzip(file, in.Content); fault != nil {
			return file, fault
		}
	}
	return in.Text(limits.DataBytes)
}

func (d *Data) read(r *Reading, format input.Format, reader func(*Reading), options *Options) {
	file := DataFile{File: r.File, Format: format, first: r.Graph.Next()}
	switch {
	case reader != nil:
		r.Graph.StartFile(r.File)
		reader(r)
		file.marks, file.Losses = r.Marks, r.Losses
	case format == input.RDFXML || format == input.JSONLD:
		r.Diagnostics = diag.List{needsFormats(r.File, format.Title())}
	default:
		file.parse(r, options)
	}
	if len(r.Graphs.Names) > 0 && !r.Diagnostics.HasErrors() {
		r.Diagnostics = append(r.Diagnostics, mergedGraphs(r.File, &r.Graphs))
	}
	d.Files, d.Prefixes = append(d.Files, file), append(d.Prefixes, r.Prefixes...)
	d.Diagnostics = append(d.Diagnostics, r.Diagnostics...)
}

// parse reads Turtle and its relatives.
func (f *DataFile) parse(r *Reading, given *Options) {
	options := turtle.Options{Base: r.Base, NTriples: f.Format == input.NTriples || f.Format == input.NQuads, Progress: r.Progress, Elsewhere: given.Elsewhere}
	if f.Format != input.Turtle && f.Format != input.NTriples {
		options.Graphs = &r.Graphs
	}
	f.Declarations, r.Diagnostics = turtle.Parse(r.File, r.Graph, options)
	r.Prefixes = lex.InForce(f.Declarations, len(f.Text))
	mistaken := given.NotRDF != nil && r.Diagnostics.HasErrors()
	if mistaken {
		other := given.NotRDF(r.File)
		if mistaken = other != nil; mistaken {
			r.Diagnostics = diag.List{other}
		}
	}
	if f.Format == input.ByContent {
		if f.Format = input.Turtle; r.Graphs.Braces && !mistaken {
			f.Format = input.TriG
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
