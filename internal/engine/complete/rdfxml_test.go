package complete_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

func rdfXML(body string) string {
	return `<rdf:RDF xmlns:rdf="` + rdf.NS + `" xmlns="http://example.org/" xmlns:e="http://example.org/">` + body + "</rdf:RDF>"
}

var xmlTour = `<?xml version="1.1" encoding="ISO-8859-1"?>
<!DOCTYPE rdf:RDF [
  <!-- <!ENTITY ex "not this"> -->
  <!ENTITY host "example.org">
  <!ENTITY ex 'http://&host;/'>
  <!ENTITY and "&#38;#38;&amp;>">
  <!ENTITY unused SYSTEM "notes.txt">
]>` + rdfXML(`<Book rdf:about="&ex;b" e:title = 'two
lines&#10;&and;'><!-- &unused; -->
  <note xml:lang="EN">a<![CDATA[<&unused;>]]></note>
  <by><Person rdf:nodeID="dot."/></by>
  <tags rdf:parseType="Collection"><rdf:Description rdf:about="&ex;t"/></tags>
  <markup rdf:parseType="Literal"><b z="1" e:a='"'>x<i/></b><!--c--></markup>
</Book>`)

func TestW3CRDFXML(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-xml", input.RDFXML, input.NTriples, 166)
}

func TestRDFXMLEntitiesAndPlaces(t *testing.T) {
	data := load("a.rdf", xmlTour)
	wantTriples(t, data, `:b a :Book ; :title "two lines\n&&>" ; :note "a<&unused;>"@en ; :by [ a :Person ] ; :tags ( :t ) ; :markup
		'<b xmlns="http://example.org/" xmlns:e="http://example.org/" z="1" e:a="&quot;">x<i></i></b><!--c-->'^^rdf:XMLLiteral .`)
	title, item := "e:title = 'two\nlines&#10;&and;'", `<rdf:Description rdf:about="&ex;t"/>`
	want := []string{
		`<Book rdf:about="&ex;b" ` + title + ">", title, `<note xml:lang="EN">a<![CDATA[<&unused;>]]></note>`, `<Person rdf:nodeID="dot."/>`, "<by>",
		item, item, `<tags rdf:parseType="Collection">`, `<markup rdf:parseType="Literal">`,
	}
	if got := marks(data); !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestRDFXMLInADeclaredEncoding(t *testing.T) {
	for encoding, want := range map[string]string{"ISO-8859-1": `é\u0080`, "windows-1252": "é€"} {
		wantTriples(t, load("a", "<?xml version='1.0' encoding='"+encoding+"'?>"+rdfXML("<rdf:Description e:p='\xE9\x80'/>")), `[] :p "`+want+`" .`)
	}
}

func TestRDFXMLErrors(t *testing.T) {
	with := func(declarations, text string) string {
		return "<!DOCTYPE a [" + declarations + "]>" + rdfXML("<A><p>"+text+"</p></A>")
	}
	chain := func(length int, uses string) (declarations string) {
		for i := range length {
			declarations += fmt.Sprintf(`<!ENTITY e%d "%s">`, i, strings.ReplaceAll(uses, "N", fmt.Sprint(i+1)))
		}
		return declarations + fmt.Sprintf(`<!ENTITY e%d "%s">`, length, strings.Repeat("x", 1000))
	}
	for text, want := range map[string]testkit.Want{
		with(`<!ENTITY x SYSTEM "notes.txt">`, "&x;"):                    {diag.ExternalEntity, "&x;", "never read"},
		with(`<!ENTITY x PUBLIC "p" "n.txt"><!ENTITY y "&x;">`, "&y;"):   {diag.ExternalEntity, "&y;", "&x; is external"},
		with(`<!ENTITY % x SYSTEM "more.dtd"> %x;`, ""):                  {diag.ExternalEntity, "%x;", "parameter entities"},
		with(chain(9, strings.Repeat("&eN;", 10)), "&e0;"):               {diag.Limit, "&e0;", "expand to more than"},
		with(chain(0, ""), strings.Repeat("&e0;", 20_000)):               {diag.Limit, "&e0;", "expand to more than"},
		with(chain(100, "&eN;"), "&e0;"):                                 {diag.Limit, "&e0;", "deeper than"},
		with(`<!ENTITY x "&x;">`, "&x;"):                                 {diag.Syntax, `<!ENTITY x "&x;">`, "refers to itself"},
		with(`<!ENTITY x "&#60;A/>">`, "&x;"):                            {diag.NotSupported, `<!ENTITY x "&#60;A/>">`, "markup"},
		with(`<!ATTLIST A e:q CDATA "1">`, ""):                           {diag.NotSupported, `<!ATTLIST A e:q CDATA "1">`, "default values"},
		with(strings.Repeat(`<?a>""%`, 50_000), "&x;"):                   {diag.Syntax, "&x;", "not an entity"},
		with("", "a&nbsp;b"):                                             {diag.Syntax, "&nbsp;", "not an entity"},
		with("", "text <b>bold</b>"):                                     {diag.Syntax, "text", `parseType="Literal"`},
		with("", "<B/><C><p>1</p></C>"):                                  {diag.Syntax, "<C>", "a second"},
		rdfXML(strings.Repeat("<A><p>", limits.Nesting)):                 {diag.Limit, "<p>", "nested deeper"},
		rdfXML("<A>\n</B>"):                                              {diag.Syntax, "</B>", "</A>, to close the element on line 1"},
		strings.TrimSuffix(rdfXML("<A/><B>"), "</rdf:RDF>"):              {diag.Syntax, "<B>", "the file ends"},
		rdfXML("") + "<A/>":                                              {diag.Syntax, "<A/>", "one root"},
		rdfXML(`<A rdf:about="a b"/>`):                                   {diag.BadIRI, `rdf:about="a b"`, "%20"},
		rdfXML(`<A xml:lang="en_US"/>`):                                  {diag.BadLiteral, `xml:lang="en_US"`, "language tag"},
		rdfXML(`<A e:p="1" e:p="2"/>`):                                   {diag.Syntax, `e:p="2"`, "twice"},
		rdfXML(`<x:A/>`):                                                 {diag.UndeclaredPrefix, "<x:A/>", "xmlns:x"},
		rdfXML(`<A ontologyIRI="x:o"/>`):                                 {diag.Syntax, `ontologyIRI="x:o"`, "OWL/XML"},
		`<?xml version="1.0"?><project xmlns="http://example.org/pom"/>`: {diag.WrongFormat, "<", "looks like XML"},
	} {
		testkit.WantDiagnostics(t, load("a.xml", text).Diagnostics, want)
	}
}
