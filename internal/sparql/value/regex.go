package value

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
)

// Regex is a regular expression of XPath: https://www.w3.org/TR/xpath-functions/#regex-syntax
// Matching takes linear time, which rules out back-references.
type Regex struct {
	compiled *regexp.Regexp
	literal  bool
}

// NewRegex is nil unless pattern and flags are strings. It fails for one that is not valid,
// and refuses one that is valid but not supported.
func NewRegex(pattern, flags rdf.Term) (*Regex, *Refusal) {
	if !isSimple(pattern) || !isSimple(flags) {
		return nil, nil
	}
	has := func(flag string) bool { return strings.Contains(flags.Value, flag) }
	about := "the regular expression " + rdf.Quote(diag.Clip(pattern.Value, 60))
	if strings.Trim(flags.Value, "smixq") != "" {
		return nil, &Refusal{diag.Syntax, about + " has flags other than s, m, i, x and q"}
	}
	text, unsupported := regexp.QuoteMeta(pattern.Value), ""
	if !has("q") {
		text, unsupported = translate(pattern.Value, has("s"), has("x"))
	}
	for _, flag := range []string{"i", "m"} {
		if has(flag) {
			text = "(?" + flag + ")" + text
		}
	}
	compiled, err := regexp.Compile(text)
	fault, invalid := errors.AsType[*syntax.Error](err)
	if invalid && (fault.Code == syntax.ErrInvalidRepeatSize || fault.Code == syntax.ErrLarge || fault.Code == syntax.ErrNestingDepth) {
		unsupported = "a repetition or nesting that large"
	}
	switch {
	case unsupported != "":
		panic(&Refusal{diag.NotSupported, about + " has " + unsupported + ", which is not supported"})
	case invalid:
		return nil, &Refusal{diag.Syntax, about + " is not valid: " + string(fault.Code)}
	}
	return &Regex{compiled, has("q")}, nil
}

const nameStart = `\p{L}\p{Nl}_:`

// classes are the escapes that XML Schema defines otherwise than Go does, as the inside of [ ].
var classes = map[byte]string{
	'd': `\p{Nd}`, 'D': `\P{Nd}`,
	'w': `\p{L}\p{M}\p{N}\p{S}`, 'W': `\p{P}\p{Z}\p{C}`,
	's': ` \t\n\r`, 'S': `\x00-\x08\x0B\x0C\x0E-\x1F\x21-\x{10FFFF}`,
	'i': nameStart, 'c': nameStart + `\p{M}\p{Nd}.\x{B7}\-`,
}

// translate rewrites a pattern for package regexp, or names what it cannot rewrite.
func translate(pattern string, dotAll, ignoreSpace bool) (text, unsupported string) {
	var out strings.Builder
	inClass := false
	for i := 0; i < len(pattern); i++ {
		switch c, rest := pattern[i], pattern[i+1:]; {
		case c == '\\' && rest != "":
			i++
			switch class := classes[rest[0]]; {
			case rest[0] >= '1' && rest[0] <= '9':
				return "", "a back-reference"
			case rest[0] == 'I', rest[0] == 'C':
				return "", `\` + rest[:1]
			case rest[0]|0x20 == 'p' && strings.HasPrefix(rest[1:], "{Is"):
				return "", "a Unicode block"
			case class == "":
				out.WriteString(pattern[i-1 : i+1])
			case inClass:
				out.WriteString(class)
			default:
				out.WriteString("[" + class + "]")
			}
		case inClass && c == '-' && strings.HasPrefix(rest, "["):
			return "", "a subtraction of character classes"
		case !inClass && c == '.' && dotAll:
			out.WriteString(`(?s:.)`)
		case !inClass && c == '.':
			out.WriteString(`[^\n\r]`)
		case inClass || !ignoreSpace || strings.IndexByte(" \t\n\r", c) < 0:
			inClass = c == '[' || inClass && c != ']'
			out.WriteByte(c)
		}
	}
	return out.String(), ""
}

// Matches is REGEX. A nil Regex gives Error.
func (r *Regex) Matches(text rdf.Term) rdf.Term {
	if r == nil || !isText(text) {
		return Error
	}
	return Boolean(r.compiled.MatchString(text.Value))
}

// Replace is REPLACE: https://www.w3.org/TR/xpath-functions/#func-replace
func (r *Regex) Replace(text, replacement rdf.Term) rdf.Term {
	if r == nil || !isText(text) || !isSimple(replacement) || r.compiled.MatchString("") {
		return Error
	}
	var out strings.Builder
	done := 0
	for _, match := range r.compiled.FindAllStringSubmatchIndex(text.Value, -1) {
		Append(&out, text.Value[done:match[0]])
		if done = match[1]; r.literal {
			Append(&out, replacement.Value)
		} else if !expand(&out, replacement.Value, text.Value, match) {
			return Error
		}
	}
	Append(&out, text.Value[done:])
	return like(text, out.String())
}

// expand writes a replacement, in which $n is a group and "\" escapes "$" and itself.
func expand(out *strings.Builder, replacement, text string, match []int) bool {
	isDigit := func(i int) bool { return i < len(replacement) && replacement[i] >= '0' && replacement[i] <= '9' }
	for i := 0; i < len(replacement); i++ {
		switch c := replacement[i]; {
		case c == '$' && isDigit(i+1):
			i++
			group := int(replacement[i] - '0')
			for ; isDigit(i+1) && group*10+int(replacement[i+1]-'0') < len(match)/2; i++ {
				group = group*10 + int(replacement[i+1]-'0')
			}
			if group < len(match)/2 && match[2*group] >= 0 {
				Append(out, text[match[2*group]:match[2*group+1]])
			}
		case strings.HasPrefix(replacement[i:], `\$`), strings.HasPrefix(replacement[i:], `\\`):
			i++
			Append(out, replacement[i:i+1])
		case c == '$', c == '\\':
			return false
		default:
			Append(out, replacement[i:i+1])
		}
	}
	return true
}
