package blocks

import (
	"html/template"
	"strings"
)

// imported shows an SQL script, and then what the real command makes of it as a live example.
func imported(b *Block) template.HTML {
	section := b.Required("sql")
	script := strings.Trim(section.Text(), "\n")
	output := func(flags ...string) string {
		printed, status, err := b.page.Command.Run(map[string]string{"script.sql": script}, append([]string{"import", "script.sql"}, flags...)...)
		if err != nil || status != 0 || strings.HasPrefix(printed, "warning") {
			b.Failf(section.Line, "the script must import without a warning (%v):\n%s", err, printed)
		}
		return strings.TrimRight(printed, "\n")
	}
	texts := Texts{Description: output("--description", "-"), Data: output("--description", "d.rdd", "--data", "-")}
	return code("sql", script) + exampleOf(b, texts)
}
