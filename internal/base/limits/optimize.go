package limits

// OptimizeSteps bounds the search for proofs while one query is rewritten.
const OptimizeSteps = 20_000_000
