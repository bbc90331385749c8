package jsonw

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestEveryByteSurvives(t *testing.T) {
	var out strings.Builder
	w := &Writer{Out: &out, Outline: 1}
	var texts []string
	for c := range 256 {
		texts = append(texts, strings.Repeat("é😀", 100)+string([]byte{byte(c)})+"</script>")
	}
	w.Strings(texts)
	var got []string
	if err := w.Close(); err != nil || json.Unmarshal([]byte(out.String()), &got) != nil {
		t.Fatalf("no JSON: %v", err)
	}
	for i, text := range texts {
		if got[i] != strings.ToValidUTF8(text, "\uFFFD") {
			t.Errorf("byte %d came back as %q", i, got[i])
		}
	}
}
