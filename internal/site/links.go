package site

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"rddplayground/internal/present/permalink"
)

func (s *site) pageAt(route string) *page {
	if i := slices.IndexFunc(s.pages, func(p *page) bool { return p.Route == route }); i >= 0 {
		return s.pages[i]
	}
	return nil
}

func (s *site) checkLinks(from *page) {
	for _, link := range from.Links {
		path, fragment, _ := strings.Cut(link.Target, "#")
		route := from.Route
		if path != "" {
			route = path[1:]
		}
		switch target := s.pageAt(route); {
		case target != nil && fragment != "" && !target.Anchors[fragment]:
			from.Failf(link.Line, "/%s has no anchor #%s", route, fragment)
		case target == nil && !s.isBundled(route):
			from.Failf(link.Line, "there is no page %s", path)
		case target == nil && !s.opensInPlayground(fragment):
			from.Failf(link.Line, "the playground cannot open #%s", fragment)
		}
	}
}

// isBundled reports whether the bundler wrote a file. An old build's pages do not count.
func (s *site) isBundled(route string) bool {
	folder, _, _ := strings.Cut(route, "/")
	info, err := os.Stat(filepath.Join(s.Dist, fileOf(route)))
	return err == nil && !info.IsDir() && s.pageAt(folder+"/") == nil
}

func (s *site) opensInPlayground(fragment string) bool {
	if name, ok := strings.CutPrefix(fragment, "example="); ok {
		return s.pageAt("examples/"+name+"/") != nil
	}
	_, err := permalink.Decode("#" + fragment)
	return fragment == "" || fragment == "new" || err == nil
}

// checkExerciseNames keeps ids unique across the site, because progress is stored by id alone.
func (s *site) checkExerciseNames() error {
	var faults []error
	owners := map[string]*page{}
	for _, p := range s.pages {
		for _, id := range p.Blocks.Exercises {
			if other := owners[id]; other != nil && other != p {
				faults = append(faults, fmt.Errorf("%s:1: %s has an exercise #%s too; change a title or give an id=", p.file, other.file, id))
			}
			owners[id] = p
		}
	}
	return errors.Join(faults...)
}

func fileOf(route string) string {
	if route == "" || strings.HasSuffix(route, "/") {
		return route + "index.html"
	}
	return route
}
