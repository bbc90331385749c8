package limits

const (
	// QueryBytes bounds a SPARQL query.
	QueryBytes = 8 << 20
	// QueryNesting bounds the brackets and operators inside each other in a query.
	QueryNesting = 200
	// QueryParts bounds the triple patterns, path steps and operators of a query, or of one POSC or NEGC.
	QueryParts = 1000
	// QueryVariables bounds their variables.
	QueryVariables = 1000
	// QueryDigits bounds a number that a query calculates with.
	QueryDigits = 1000
	// QueryStringBytes bounds a string that a query builds.
	QueryStringBytes = 16 << 20
	// QueryFileBytes bounds an answer that the playground offers as a download.
	QueryFileBytes = 128 << 20

	// UserSteps bounds the search for one USER rule. A step is about one triple looked at.
	UserSteps = 20_000_000
	// UserStepsPerTriple is added to that for each triple.
	UserStepsPerTriple = 100
	// UserTotalFactor is how many times that much all USER rules may take together.
	UserTotalFactor = 5
)
