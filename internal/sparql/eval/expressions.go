package eval

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/value"
)

// expression is the value of an expression on the row.
type expression func() rdf.Term

// stored is the slot that holds the value of an expression, if there is one.
func (c *compiler) stored(e algebra.Expression) (slot, bool) {
	switch e := e.(type) {
	case algebra.Term:
		return c.termSlot(e), true
	case algebra.Aggregate:
		result := c.newSlot(graph.None)
		c.aggregates = append(c.aggregates, aggregate{e, result})
		return result, true
	}
	return 0, false
}

// id compiles an expression whose value goes into a row.
func (c *compiler) id(e algebra.Expression, at place) func() graph.ID {
	if s, ok := c.stored(e); ok {
		return func() graph.ID { return c.row[s] }
	}
	compute := c.expression(e, at)
	return func() graph.ID { return c.intern(compute()) }
}

func (c *compiler) expressions(all []algebra.Expression, at place) []expression {
	compiled := make([]expression, len(all))
	for i, e := range all {
		compiled[i] = c.expression(e, at)
	}
	return compiled
}

func (c *compiler) expression(e algebra.Expression, at place) expression {
	if constant, ok := constantOf(e); ok {
		return func() rdf.Term { return constant }
	}
	if s, ok := c.stored(e); ok {
		return func() rdf.Term { return c.operand(c.row[s]) }
	}
	if logical := c.logical(e, at); logical != nil {
		return func() rdf.Term { return logical().Term() }
	}
	if cast, ok := e.(algebra.Cast); ok {
		return c.strict(TypeError{Function: cast.Datatype, IsCast: true}, []algebra.Expression{cast.Argument}, at,
			func(a []rdf.Term) rdf.Term { return value.Cast(cast.Datatype, a[0]) })
	}
	switch call := e.(algebra.Call); call.Function {
	case "IF":
		return c.conditional(call.Arguments, at)
	case "COALESCE":
		return c.coalesce(c.expressions(call.Arguments, at))
	default:
		return c.strict(TypeError{Function: call.Function}, call.Arguments, at, c.function(call))
	}
}

func constantOf(e algebra.Expression) (rdf.Term, bool) {
	term, ok := e.(algebra.Term)
	return term.Constant, ok && term.Variable == ""
}

// strict applies a function that is an error if any argument is.
func (c *compiler) strict(what TypeError, arguments []algebra.Expression, at place, apply value.Function) expression {
	compiled, terms := c.expressions(arguments, at), make([]rdf.Term, len(arguments))
	return func() rdf.Term {
		c.spend(2)
		for i, argument := range compiled {
			if terms[i] = argument(); terms[i].Kind == 0 {
				return value.Error
			}
			c.spend(1 + len(terms[i].Value)/16)
		}
		result := apply(terms)
		if result.Kind == 0 {
			c.fail(what, terms...)
		}
		return result
	}
}

func (c *compiler) conditional(arguments []algebra.Expression, at place) expression {
	condition, branches := c.test(arguments[0], at), c.expressions(arguments[1:], at)
	return func() rdf.Term {
		switch condition() {
		case value.True:
			return branches[0]()
		case value.False:
			return branches[1]()
		}
		return value.Error
	}
}

func (c *compiler) coalesce(options []expression) expression {
	return func() rdf.Term {
		before := c.pending
		for _, option := range options {
			if term := option(); term.Kind != 0 {
				c.pending = before
				return term
			}
		}
		return value.Error
	}
}

func (c *compiler) function(call algebra.Call) value.Function {
	switch name := call.Function; {
	case len(name) == 1 && len(call.Arguments) == 2:
		return func(a []rdf.Term) rdf.Term { return value.Arithmetic(name[0], a[0], a[1]) }
	case name == "NOW":
		return func([]rdf.Term) rdf.Term { return value.DateTime(c.now) }
	case name == "IRI":
		return func(a []rdf.Term) rdf.Term { return value.IRI(c.base, a[0]) }
	case name == "BNODE":
		return c.blankNode
	case name == "REGEX":
		regex := c.regex(call, 2)
		return func(a []rdf.Term) rdf.Term { return regex(a).Matches(a[0]) }
	case name == "REPLACE":
		regex := c.regex(call, 3)
		return func(a []rdf.Term) rdf.Term { return regex(a).Replace(a[0], a[2]) }
	}
	return value.Functions[call.Function]
}

// blankNode is new each time, except for the same label within one solution.
func (c *compiler) blankNode(arguments []rdf.Term) rdf.Term {
	if len(arguments) == 0 {
		return c.operand(c.newBlankNode())
	}
	if arguments[0].Datatype != rdf.XSDString {
		return value.Error
	}
	if c.labelled == nil || c.labelledIn != c.solution {
		c.labelled, c.labelledIn = map[string]graph.ID{}, c.solution
	}
	label := arguments[0].Value
	if c.labelled[label] == graph.None {
		c.labelled[label] = c.newBlankNode()
	}
	return c.operand(c.labelled[label])
}

// regex compiles the pattern of a call when it changes. A written one that is not valid ends the run,
// for it is a mistake; one from the data is an error for that solution alone.
func (c *compiler) regex(call algebra.Call, flagsAt int) func(arguments []rdf.Term) *value.Regex {
	var regex *value.Regex
	var compiledFrom [2]rdf.Term
	compile := func(arguments []rdf.Term) (fault *value.Refusal) {
		from := [2]rdf.Term{arguments[1], value.String("")}
		if flagsAt < len(arguments) {
			from[1] = arguments[flagsAt]
		}
		if from != compiledFrom {
			c.spend(100 + 10*len(from[0].Value))
			compiledFrom = from
			regex, fault = value.NewRegex(from[0], from[1])
		}
		return fault
	}
	written := make([]rdf.Term, len(call.Arguments))
	for i, argument := range call.Arguments {
		written[i], _ = constantOf(argument)
	}
	if fault := compile(written); fault != nil {
		panic(fault)
	}
	return func(arguments []rdf.Term) *value.Regex {
		_ = compile(arguments) // a nil regex gives the error
		c.spend(len(arguments[0].Value) * len(arguments[1].Value) / 256)
		return regex
	}
}
