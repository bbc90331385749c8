package main

import (
	"fmt"
	"go/format"
	"go/types"
	"maps"
	"path"
	"slices"
	"strings"
)

const generatedGo = "methods_generated.go"

const dispatcherTemplate = `//go:build js && wasm

package %s

import (
	"syscall/js"

	"%s"
)

// Methods calls one of the methods that this edition adds, and reports whether there is one of that name.
func Methods(w *jsonw.Writer, s *view.Session, name string, args []js.Value) bool {
	switch name {
	%sdefault:
		return false
	}
	return true
}
%s`

type goFile struct {
	*program
	path    string
	imports map[string]bool
	// encoders are functions that write the members of a struct, by their names.
	encoders map[string]string
}

// dispatcher is the Go code between the bridge and the methods of an edition.
func dispatcher(p *program, edition, folder string) []byte {
	imports := map[string]bool{module + "internal/base/jsonw": true, module + "internal/present/view": true}
	f, cases, encoders := goFile{p, module + folder, imports, map[string]string{}}, "", ""
	for _, m := range p.methods {
		if m.edition == edition {
			cases += fmt.Sprintf("case %q:\n%s\n", m.name, f.answer(m))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(f.encoders)) {
		encoders += f.encoders[name]
	}
	paths := strings.Join(slices.Sorted(maps.Keys(imports)), "\"\n\"")
	text, err := format.Source(fmt.Appendf([]byte(header), dispatcherTemplate, path.Base(folder), paths, cases, encoders))
	p.fail(err)
	return text
}

// qualified is a name of some package as this file must spell it.
func (f goFile) qualified(importPath, name string) string {
	if importPath == f.path {
		return name
	}
	f.imports[importPath] = true
	return path.Base(importPath) + "." + name
}

func (f goFile) spell(t types.Type) string {
	return types.TypeString(t, func(pkg *types.Package) string { return strings.TrimSuffix(f.qualified(pkg.Path(), ""), ".") })
}

func (f goFile) answer(m method) string {
	call, position := "s."+m.Name(), 0
	if m.Signature().Recv() == nil {
		call = f.qualified(m.Pkg().Path(), m.Name())
	}
	var arguments []string
	for parameter := range m.Signature().Params().Variables() {
		argument := map[string]string{sessionType: "s", writerType: "w"}[parameter.Type().String()]
		if argument == "" {
			argument = f.decode(parameter.Type(), fmt.Sprintf("args[%d]", position))
			position++
		}
		arguments = append(arguments, argument)
	}
	call += "(" + strings.Join(arguments, ", ") + ")"
	switch results := m.Signature().Results(); results.Len() {
	case 0:
		return call
	case 1:
		return "answer := " + call + "\n" + f.encode(results.At(0).Type(), "answer")
	default:
		return fmt.Sprintf("if answer, other := %s; other != nil {\n%s\n} else {\n%s\n}",
			call, f.encode(pointee(results.At(1).Type()), "*other"), f.encode(results.At(0).Type(), "answer"))
	}
}

// decode is an expression of type t that reads a js.Value.
func (f goFile) decode(t types.Type, value string) string {
	if f.hostType(t) != "" {
		return f.spell(t) + "{Value: " + value + "}"
	}
	var parts []string
	switch u := t.Underlying().(type) {
	case *types.Basic:
		return f.converted(value+"."+basicTypes[u.Name()].read+"()", u, t)
	case *types.Slice:
		list := f.qualified(module+editionFolders[""], "List")
		return fmt.Sprintf("%s(%s, func(item js.Value) %s {\nreturn %s\n})", list, value, f.spell(u.Elem()), f.decode(u.Elem(), "item"))
	case *types.Struct:
		list, _ := fields(t)
		for _, field := range list {
			parts = append(parts, field.Name()+": "+f.decode(field.Type(), value+`.Get("`+field.key+`")`)+",\n")
		}
		return f.spell(t) + "{\n" + strings.Join(parts, "") + "}"
	case *types.Signature:
		for parameter := range u.Params().Variables() {
			if parts = append(parts, parameter.Name()); f.hostType(parameter.Type()) != "" {
				parts[len(parts)-1] += ".Value"
			}
		}
		return fmt.Sprintf("%s {\nif %s.Truthy() {\n%[2]s.Invoke(%s)\n}\n}", f.spell(t), value, strings.Join(parts, ", "))
	}
	return f.unsupported(t)
}

func (f goFile) converted(value string, from, to types.Type) string {
	if from == to {
		return value
	}
	return f.spell(to) + "(" + value + ")"
}

// encode is the statements that write an addressable value of type t.
func (f goFile) encode(t types.Type, value string) string {
	switch u := t.Underlying().(type) {
	case *types.Basic:
		if write := basicTypes[u.Name()].write; write != "" {
			return "w." + write + "(" + f.converted(value, t, u) + ")"
		}
	case *types.Pointer:
		if u.Elem() == types.Typ[types.String] {
			return "w.NullableString(" + value + ")"
		}
		return fmt.Sprintf("if %s == nil {\nw.Null()\n} else {\n%s\n}", value, f.encode(u.Elem(), "*"+value))
	case *types.Slice:
		if write := map[string]string{"int": "Ints", "string": "Strings"}[u.Elem().String()]; write != "" {
			return "w." + write + "(" + value + ")"
		}
		return fmt.Sprintf("w.Begin('[')\nfor i := range %s {\n%s\n}\nw.End(']')", value, f.encodeObject(u.Elem(), value+"[i]"))
	case *types.Struct:
		return f.encodeObject(t, value)
	}
	return f.unsupported(t)
}

func (f goFile) encodeObject(t types.Type, value string) string {
	return "w.Begin('{')\n" + f.encodeMembers(t, value) + "\nw.End('}')"
}

// encodeMembers is a call that writes the members of a struct, or of the one that a pointer points to.
func (f goFile) encodeMembers(t types.Type, value string) string {
	named, isNamed := types.Unalias(pointee(t)).(*types.Named)
	if _, isStruct := pointee(t).Underlying().(*types.Struct); !isNamed || !isStruct {
		return f.unsupported(t)
	}
	name := "encode" + capitalized(named.Obj().Name())
	if _, known := f.encoders[name]; !known {
		f.encoders[name] = "" // for a type that contains itself
		f.encoders[name] = fmt.Sprintf("\nfunc %s(w *jsonw.Writer, v *%s) {\n%s}\n", name, f.spell(named), f.encoderBody(named))
	}
	if pointer, dereferenced := strings.CutPrefix(value, "*"); dereferenced {
		value = pointer
	} else if t == pointee(t) {
		value = "&" + value
	}
	return name + "(w, " + value + ")"
}

func (f goFile) encoderBody(t types.Type) (body string) {
	list, cache := fields(t)
	for _, field := range list {
		value, key := "v."+field.Name(), `w.Key("`+field.key+"\")\n"
		switch {
		case field.Embedded():
			body += f.encodeMembers(field.Type(), value) + "\n"
		case field.constant != "":
			body += fmt.Sprintf("%sw.Raw(%q)\n", key, field.constant)
		case field.optional:
			body += fmt.Sprintf("if %s != nil {\n%s%s\n}\n", value, key, f.encode(pointee(field.Type()), "*"+value))
		default:
			body += key + f.encode(field.Type(), value) + "\n"
		}
	}
	if cache != "" {
		return fmt.Sprintf("if v.%s == \"\" {\nw := new(jsonw.Writer)\n%s*v = %s{%[1]s: jsonw.Cache(w.Text())}\n}\nw.Raw(string(v.%[1]s))\n", cache, body, f.spell(t))
	}
	return body
}
