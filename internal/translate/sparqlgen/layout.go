package sparqlgen

import "strings"

// lines is a piece of a query.
type lines []string

const lineWidth = 72

func indent(body lines) lines {
	out := make(lines, len(body))
	for i, line := range body {
		out[i] = "  " + line
	}
	return out
}

func block(head string, body lines) lines {
	return append(append(lines{strings.TrimSpace(head + " {")}, indent(body)...), "}")
}

// group is a block, on one line if it holds one short pattern.
func group(head string, body lines) lines {
	if len(body) == 1 && len(head)+len(body[0]) < lineWidth {
		return lines{strings.TrimSpace(head + " { " + strings.TrimSuffix(body[0], " .") + " }")}
	}
	return block(head, body)
}

// wrap fills lines with parts, joined by a separator that ends each line but the last.
func wrap(parts []string, separator string) (out lines) {
	line := parts[0]
	for _, part := range parts[1:] {
		if len(line)+len(separator)+len(part) < lineWidth {
			line += separator + " " + part
		} else {
			out, line = append(out, line+separator), part
		}
	}
	return append(out, line)
}

// enclose puts wrapped lines between an opening and a closing.
func enclose(opening string, body lines, closing string) lines {
	if len(body) == 1 {
		return lines{opening + body[0] + closing}
	}
	return append(append(lines{opening}, indent(body)...), closing)
}

// filter keeps the solutions for which all conditions hold.
func filter(conditions ...string) lines {
	if len(conditions) == 0 {
		return nil
	}
	return enclose("FILTER (", wrap(conditions, " &&"), ")")
}
