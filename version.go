// Package rddplayground gives Go the version in package.json, which only a package beside it can embed.
package rddplayground

import (
	_ "embed"
	"encoding/json"
)

//go:embed package.json
var packageJSON []byte

// Version is that of the command, the npm package and the site.
func Version() (string, error) {
	var npm struct{ Version string }
	err := json.Unmarshal(packageJSON, &npm)
	return npm.Version, err
}
