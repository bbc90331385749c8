package main

import (
	"cmp"
	"fmt"
	"go/constant"
	"go/types"
	"maps"
	"slices"
	"strings"
)

type typeScriptFile struct {
	*program
	named        map[string]*types.TypeName
	declarations map[string]string
}

// typeScript declares the methods, and the types that they take and give.
func typeScript(p *program) []byte {
	f := typeScriptFile{p, map[string]*types.TypeName{}, map[string]string{}}
	var methods, streamed []string
	for _, m := range p.methods {
		var answers []string
		for result := range m.Signature().Results().Variables() {
			if answers == nil {
				answers = []string{f.spell(result.Type())}
			} else {
				answers = append(answers, f.spell(pointee(result.Type())))
			}
		}
		for parameter := range m.Signature().Params().Variables() {
			if parameter.Type().String() == writerType {
				answers, streamed = []string{"string"}, append(streamed, m.name)
			}
		}
		answer := cmp.Or(strings.Join(answers, " | "), "null")
		methods = append(methods, fmt.Sprintf("%s  '%s'(%s): %s;\n", f.comment(m, "  "), m.name, f.parameters(m.Signature()), answer))
	}
	text := header
	for _, name := range slices.Sorted(maps.Keys(f.declarations)) {
		text += f.declarations[name] + "\n"
	}
	return []byte(text + "export interface Methods {\n" + strings.Join(methods, "") + "}\n\n" +
		"/** The methods whose JSON is handed on as text. */\nexport const STREAMED: string[] = [" + quoted(streamed, ", ") + "];\n")
}

func quoted[S ~string](words []S, separator string) string {
	var list []string
	for _, word := range words {
		list = append(list, "'"+string(word)+"'")
	}
	return strings.Join(list, separator)
}

func (f typeScriptFile) comment(of types.Object, indent string) string {
	text := strings.TrimSpace(f.comments[of.Pos()].Text())
	if text == "" {
		return ""
	}
	return indent + "/** " + strings.ReplaceAll(text, "\n", "\n"+indent+" * ") + " */\n"
}

func (f typeScriptFile) parameters(signature *types.Signature) string {
	var list []string
	for parameter := range signature.Params().Variables() {
		if t := parameter.Type(); t.String() != sessionType && t.String() != writerType {
			list = append(list, parameter.Name()+": "+f.spell(t))
		}
	}
	return strings.Join(list, ", ")
}

func (f typeScriptFile) spell(t types.Type) string {
	switch t := t.(type) {
	case *types.Basic:
		if basic, known := basicTypes[t.Name()]; known {
			return basic.typeScript
		}
	case *types.Pointer:
		return f.spell(t.Elem()) + " | null"
	case *types.Slice:
		return "Array<" + f.spell(pointee(t.Elem())) + ">"
	case *types.Signature:
		return "((" + f.parameters(t) + ") => void) | undefined"
	case *types.Alias:
		return f.declare(t.Obj())
	case *types.Named:
		if f.declaring[t.Obj().Pkg()] {
			return f.declare(t.Obj())
		}
		return f.enumeration(t)
	}
	return f.unsupported(t)
}

// enumeration is the union of a string type's constants.
func (f typeScriptFile) enumeration(t types.Type) string {
	var values []string
	if named, ok := types.Unalias(t).(*types.Named); ok && named.Obj().Pkg() != nil {
		scope := named.Obj().Pkg().Scope()
		for _, name := range scope.Names() {
			if c, ok := scope.Lookup(name).(*types.Const); ok && c.Type() == named && c.Val().Kind() == constant.String {
				values = append(values, constant.StringVal(c.Val()))
			}
		}
	}
	if values == nil {
		return f.unsupported(t)
	}
	return quoted(values, " | ")
}

func (f typeScriptFile) declare(object *types.TypeName) string {
	name, t := capitalized(object.Name()), object.Type()
	if known := f.named[name]; known != nil {
		if known != object {
			f.fail(fmt.Errorf("%s and %s would have the same name in TypeScript", known.Type(), t))
		}
		return name
	}
	f.named[name] = object
	var text string
	if host := f.hostType(t); host != "" {
		text = "type " + name + " = " + host + ";"
	} else if _, isStruct := t.Underlying().(*types.Struct); isStruct {
		text = "interface " + name + f.members(t)
	} else {
		text = "type " + name + " = " + f.enumeration(t) + ";"
	}
	f.declarations[name] = f.comment(object, "") + "export " + text + "\n"
	return name
}

func (f typeScriptFile) members(t types.Type) string {
	extends, separator, body := "", " extends ", ""
	list, _ := fields(t)
	for _, field := range list {
		start := f.comment(field, "  ") + "  " + field.key
		switch {
		case field.Embedded():
			extends, separator = extends+separator+f.spell(pointee(field.Type())), ", "
		case field.constant != "":
			body += start + ": " + field.constant + ";\n"
		case field.optional:
			body += start + "?: " + f.spell(pointee(field.Type())) + ";\n"
		default:
			body += start + ": " + f.spell(field.Type()) + ";\n"
		}
	}
	return extends + " {\n" + body + "}"
}
