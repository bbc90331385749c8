// Command site generates the pages from content/. It runs at the root of the project, after the bundler.
//
// DIST names the folder to write to, and SITE_URL the address at which the site will be served.
package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"rddplayground/internal/site"
	"rddplayground/internal/site/command"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run() error {
	dist := cmp.Or(os.Getenv("DIST"), "dist")
	manifest, err := manifestOf(dist)
	if err != nil {
		return err
	}
	// In a folder that stays, the command is linked again only when it has changed.
	program, err := command.Build(context.Background(), ".", ".build/site")
	if err != nil {
		return err
	}
	return site.Build(site.Options{
		Content: "content", Dist: dist, Manifest: manifest, Command: program,
		Temml: "node_modules/temml/dist/temml.min.js", Codes: "internal/base/diag",
		// Netlify sets URL.
		Address: cmp.Or(os.Getenv("SITE_URL"), os.Getenv("URL"), "http://localhost:8080/"),
	})
}

// manifestOf is where the bundler puts it: see web/tools/paths.ts.
func manifestOf(dist string) (string, error) {
	chosen, err := filepath.Abs(dist)
	if err != nil {
		return "", err
	}
	if usual, err := filepath.Abs("dist"); err != nil || chosen == usual {
		return ".build/manifest.json", err
	}
	return ".build/manifest-" + filepath.Base(chosen) + ".json", nil
}
