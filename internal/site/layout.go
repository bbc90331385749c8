package site

import (
	"bytes"
	"embed"
	"encoding/xml"
	"fmt"
	"html/template"
	"strings"

	"rddplayground"
)

//go:embed templates
var templates embed.FS

// layoutAnchors are the ids that the templates use.
var layoutAnchors = []string{"content"}

func (s *site) writePages() error {
	layout, err := template.New("page.html").Funcs(template.FuncMap{
		"sections": func() []*section { return s.sections },
		"join":     strings.Join,
		"version":  rddplayground.Version,
		"asset": func(name string) (string, error) {
			if s.assets[name] == "" {
				return "", fmt.Errorf("%s names no asset %s", s.Manifest, name)
			}
			return s.assets[name], nil
		},
	}).ParseFS(templates, "templates/*.html")
	if err != nil {
		return err
	}
	for _, p := range s.pages {
		var out bytes.Buffer
		if err := layout.Execute(&out, p); err != nil {
			return err
		}
		if err := s.writeFile(fileOf(p.Route), out.Bytes()); err != nil {
			return err
		}
	}
	return nil
}

// group is a run of pages under one heading.
type group struct {
	Title string
	Pages []*page
}

// Groups is for the templates.
func (c *section) Groups() (groups []group) {
	for _, p := range c.Pages {
		if len(groups) == 0 || groups[len(groups)-1].Title != p.Group {
			groups = append(groups, group{Title: p.Group})
		}
		last := &groups[len(groups)-1]
		last.Pages = append(last.Pages, p)
	}
	return groups
}

// Example is the name by which the playground opens a page of the gallery, and otherwise empty.
func (p *page) Example() string {
	if name, ok := strings.CutPrefix(p.Route, "examples/"); ok {
		return strings.TrimSuffix(name, "/")
	}
	return ""
}

func (s *site) writeSitemap() error {
	type location struct {
		Address string `xml:"loc"`
	}
	sitemap := struct {
		XMLName   xml.Name   `xml:"http://www.sitemaps.org/schemas/sitemap/0.9 urlset"`
		Locations []location `xml:"url"`
	}{Locations: []location{{s.address.String() + "play/"}}}
	for _, p := range s.pages {
		if p.Route != notFoundRoute {
			sitemap.Locations = append(sitemap.Locations, location{s.address.String() + p.Route})
		}
	}
	content, err := xml.MarshalIndent(sitemap, "", "  ")
	if err != nil {
		return err
	}
	if err := s.writeFile("robots.txt", []byte("User-agent: *\nAllow: /\nSitemap: "+s.address.String()+"sitemap.xml\n")); err != nil {
		return err
	}
	return s.writeFile("sitemap.xml", append([]byte(xml.Header), content...))
}
