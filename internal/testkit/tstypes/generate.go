package tstypes

import (
	"cmp"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

type generator struct {
	moduleRoot   string
	types        map[string]reflect.Type
	declarations map[string]string
	err          error
}

func generate(moduleRoot string, roots []any) (string, error) {
	g := generator{moduleRoot: moduleRoot, types: map[string]reflect.Type{}, declarations: map[string]string{}}
	for _, root := range roots {
		var lines []string
		switch root := root.(type) {
		case Union:
			for _, key := range slices.Sorted(maps.Keys(root.Cases)) {
				members := append([]string{fmt.Sprintf("%s: %q", root.Key, key)}, g.members(typeOf(root.Cases[key]), "")...)
				lines = append(lines, "\n  | { "+strings.Join(members, "; ")+" }")
			}
			g.declarations[root.Name] = "export type " + root.Name + " =" + strings.Join(lines, "") + ";\n"
		case Lookup:
			g.declarations[root.Name] = interfaceOf(root.Name, g.entries(root.Entries))
		default:
			g.expression(typeOf(root))
		}
	}
	text := "// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.\n"
	for _, name := range slices.Sorted(maps.Keys(g.declarations)) {
		text += "\n" + g.declarations[name]
	}
	return text, g.err
}

func (g *generator) entries(entries map[string]any) (members []string) {
	for _, key := range slices.Sorted(maps.Keys(entries)) {
		var expression string
		switch entry := entries[key].(type) {
		case Literal:
			expression = string(entry)
		case map[string]any:
			expression = "{ " + strings.Join(g.entries(entry), "; ") + " }"
		default:
			expression = g.expression(typeOf(entry))
		}
		members = append(members, strconv.Quote(key)+": "+expression)
	}
	return members
}

func typeOf(value any) reflect.Type {
	if t, ok := value.(reflect.Type); ok {
		return t
	}
	return reflect.TypeOf(value)
}

func interfaceOf(name string, members []string) string {
	text := "export interface " + name + " {\n"
	for _, member := range members {
		text += "  " + member + ";\n"
	}
	return text + "}\n"
}

func implements[I any](t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(reflect.TypeFor[I]())
}

// expression returns t in TypeScript, and declares the names that this uses.
func (g *generator) expression(t reflect.Type) string {
	switch {
	case t == nil:
		return "null"
	case t == reflect.TypeFor[json.Number]():
		return "number"
	case implements[json.Marshaler](t):
		return "unknown"
	case implements[encoding.TextMarshaler](t):
		return "string"
	}
	switch t.Kind() {
	case reflect.Bool:
		return "boolean"
	case reflect.String:
		if values := g.constants(t); values != nil {
			return g.declare(t, func(name string) string { return "export type " + name + " = " + strings.Join(values, " | ") + ";\n" })
		}
		return "string"
	case reflect.Interface:
		return "unknown"
	case reflect.Pointer:
		return g.expression(t.Elem()) + " | null"
	case reflect.Array:
		return "[" + strings.Join(slices.Repeat([]string{g.expression(t.Elem())}, t.Len()), ", ") + "]"
	case reflect.Slice:
		if t.Elem().Kind() == reflect.Uint8 {
			return "string"
		}
		element := g.expression(t.Elem())
		if strings.Contains(element, "|") {
			element = "(" + element + ")"
		}
		return element + "[]"
	case reflect.Map:
		return "Partial<Record<" + g.expression(t.Key()) + ", " + g.expression(t.Elem()) + ">>"
	case reflect.Struct:
		if t.Name() == "" {
			return "{ " + strings.Join(g.members(t, ""), "; ") + " }"
		}
		return g.declare(t, func(name string) string { return interfaceOf(name, g.members(t, "")) })
	}
	if zero := reflect.Zero(t); !zero.CanInt() && !zero.CanUint() && !zero.CanFloat() {
		g.err = errors.Join(g.err, fmt.Errorf("JSON cannot hold a %v", t))
	}
	return "number"
}

func (g *generator) declare(t reflect.Type, declaration func(name string) string) string {
	name, _, _ := strings.Cut(t.Name(), "[")
	name = strings.ToUpper(name[:1]) + name[1:]
	switch known := g.types[name]; {
	case known == nil:
		g.types[name] = t
		g.declarations[name] = declaration(name)
	case known != t:
		g.err = errors.Join(g.err, fmt.Errorf("%v and %v would both be called %s", known, t, name))
	}
	return name
}

// members lists a struct's fields. The mark is "?" if all of them are optional.
func (g *generator) members(t reflect.Type, mark string) (members []string) {
	for field := range t.Fields() {
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		switch embedded := field.Anonymous && name == ""; {
		case embedded && field.Type.Kind() == reflect.Struct:
			members = append(members, g.members(field.Type, mark)...)
		case embedded && field.Type.Kind() == reflect.Pointer:
			members = append(members, g.members(field.Type.Elem(), "?")...)
		case field.IsExported() && name != "-":
			members = append(members, g.member(field, cmp.Or(name, field.Name), options, mark))
		}
	}
	return members
}

func (g *generator) member(field reflect.StructField, name, options, mark string) string {
	if strings.Contains(name, "-") {
		name = strconv.Quote(name)
	}
	expression := field.Tag.Get("ts")
	if expression == "" && strings.Contains(options, "string") {
		expression = "string"
	} else if expression == "" {
		expression = g.expression(field.Type)
	}
	if strings.Contains(options, "omit") {
		mark, expression = "?", strings.TrimSuffix(expression, " | null")
	}
	return name + mark + ": " + expression
}

// constants returns the quoted constants of a string type. Reflection cannot see
// them, so they are read from the source of its package.
func (g *generator) constants(t reflect.Type) (values []string) {
	folder, ours := strings.CutPrefix(t.PkgPath(), "knapfront/")
	if !ours {
		return nil
	}
	files, _ := filepath.Glob(filepath.Join(g.moduleRoot, folder, "*.go"))
	for _, file := range files {
		source, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.SkipObjectResolution)
		if err != nil {
			g.err = errors.Join(g.err, err)
			continue
		}
		for node := range ast.Preorder(source) {
			spec, ok := node.(*ast.ValueSpec)
			if !ok || fmt.Sprint(spec.Type) != t.Name() {
				continue
			}
			for _, value := range spec.Values {
				if literal, ok := value.(*ast.BasicLit); ok {
					values = append(values, literal.Value)
				}
			}
		}
	}
	return values
}
