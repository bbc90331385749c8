package permalink_test

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"

	"rddplayground/internal/present/permalink"
	"rddplayground/internal/testkit"
)

func open(t *testing.T, link string) (content permalink.Content) {
	t.Helper()
	text, err := permalink.Decode(link)
	if err == nil {
		err = json.Unmarshal(text, &content)
	}
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestReleasedLinksOpen(t *testing.T) {
	var fixtures []struct{ Name, Link, Description, Data string }
	text, err := os.ReadFile(testkit.Root("web/tests/fixtures/links-v1.json"))
	if err != nil || json.Unmarshal(text, &fixtures) != nil || len(fixtures) == 0 {
		t.Fatalf("no fixtures: %v", err)
	}
	for _, fixture := range fixtures {
		if got := open(t, fixture.Link); got.Description != fixture.Description || got.Data != fixture.Data {
			t.Errorf("%s opens as %+v", fixture.Name, got)
		}
	}
}

func TestEveryCutIsNoticed(t *testing.T) {
	content := permalink.Content{Description: "CLASS <x:A> { } # é", Data: "\"😀\u2028</script>\"", Tab: "rules"}
	for _, site := range []string{"https://example.org/rdd", "https://example.org/rdd/", "https://example.org/rdd/play/#old"} {
		link, err := permalink.Encode(site, content)
		const start = "https://example.org/rdd/play/#v1="
		if err != nil || !strings.HasPrefix(link, start) || open(t, link) != content {
			t.Fatalf("%s: %s, %v", site, link, err)
		}
		for end := len(start); end < len(link); end++ {
			if _, err := permalink.Decode(link[:end]); !errors.Is(err, permalink.ErrCutShort) {
				t.Errorf("cut at %d: %v", end, err)
			}
		}
	}
}

func TestSizeLimit(t *testing.T) {
	var bomb bytes.Buffer
	deflater, _ := flate.NewWriter(&bomb, flate.BestSpeed)
	_, _ = deflater.Write(make([]byte, 4*permalink.MaxBytes))
	_ = deflater.Close()
	if _, err := permalink.Decode("#v1=" + base64.RawURLEncoding.EncodeToString(bomb.Bytes())); !errors.Is(err, permalink.ErrTooLarge) {
		t.Errorf("reading: %v", err)
	}
	if _, err := permalink.Encode("http://localhost", permalink.Content{Data: strings.Repeat("\n", permalink.MaxBytes/2)}); !errors.Is(err, permalink.ErrTooLarge) {
		t.Errorf("writing: %v", err)
	}
}
