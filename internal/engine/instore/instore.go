// Package instore checks inside a SPARQL store. It stands apart from package engine, which the first download holds.
package instore

import (
	"context"

	"rddplayground/internal/check/endpoint"
	"rddplayground/internal/engine"
)

// Check sends nothing if the description has errors.
func Check(ctx context.Context, description *engine.Description, options endpoint.Options) *engine.Result {
	if description.Diagnostics.HasErrors() {
		return engine.FromStore(description, endpoint.Unanswered(description.Description, options.Address))
	}
	return engine.FromStore(description, endpoint.Check(ctx, description.Description, options))
}
