package export

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// checkGraph refuses part of a graph, whose components would mislead.
func checkGraph(r *report.Report) error {
	const refusal = "the graph cannot be saved: "
	switch shortfall := Shortfall(Graph, r); {
	case r.Graph == nil:
		return errors.New(refusal + "no adjacency is chosen")
	case shortfall != "":
		return errors.New(refusal + "it would be " + shortfall)
	case !r.Graph.AllLinks:
		return errors.New(refusal + cmp.Or(r.Graph.Reason, "it has too many edges to list"))
	}
	return nil
}

func writeEdges(out output, links [][2]int32, before, between, after string) {
	for _, link := range links {
		line := strconv.AppendInt(append(out.AvailableBuffer(), before...), int64(link[0])+1, 10)
		line = strconv.AppendInt(append(line, between...), int64(link[1])+1, 10)
		out.put(append(line, after...))
	}
}

// xmlText also suits a label in DOT, where Graphviz expands the same entities.
func xmlText(text string) string {
	return xmlEntities.Replace(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text))
}

var xmlEntities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

func graphML(out output, in knapsack.Instance, r *report.Report) error {
	if err := checkGraph(r); err != nil {
		return err
	}
	out.text(`<?xml version="1.0" encoding="UTF-8"?>`, "\n", `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	keys := [][3]string{
		{"graph", "title", "string"}, {"graph", "adjacency", "string"},
		{"node", "label", "string"}, {"node", "items", "string"}, {"node", "z1", "double"}, {"node", "z2", "double"},
		{"node", "weight", "double"}, {"node", "cardinality", "int"}, {"node", "supported", "boolean"}, {"node", "component", "int"},
		{"edge", "undecided", "boolean"},
	}
	minimise := strings.Join(minimised(r), ",")
	if minimise != "" {
		keys = append(keys, [3]string{"graph", "minimise", "string"})
	}
	for _, key := range keys {
		out.text(`  <key id="`, key[1], `" for="`, key[0], `" attr.name="`, key[1], `" attr.type="`, key[2], "\"/>\n")
	}
	data := func(key, value string) { out.text(`<data key="`, key, `">`, xmlText(value), "</data>") }
	out.text(`  <graph id="efficient" edgedefault="undirected">`)
	data("title", in.Title)
	data("adjacency", r.Graph.Adjacency)
	if minimise != "" {
		data("minimise", minimise)
	}
	for n := range solutionRows(in, r) {
		out.text("\n", `    <node id="s`, strconv.Itoa(n.number), `">`)
		data("label", "{"+strings.Join(n.names(in), ", ")+"}")
		data("items", n.items())
		data("z1", n.z1)
		data("z2", n.z2)
		data("weight", n.weight)
		data("cardinality", strconv.Itoa(n.x.Len()))
		data("supported", strconv.FormatBool(n.supported))
		if n.component > 0 {
			data("component", strconv.Itoa(n.component))
		}
		out.text("</node>")
	}
	const source, target = "\n" + `    <edge source="s`, `" target="s`
	writeEdges(out, r.Graph.Links, source, target, `"/>`)
	writeEdges(out, r.Graph.Undecided, source, target, `"><data key="undecided">true</data></edge>`)
	out.text("\n  </graph>\n</graphml>\n")
	return nil
}

func dotText(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(xmlText(text), `\`, `\\`), `"`, `\"`)
}

// dotItems cuts a long list into pieces, as Graphviz limits the length of a string.
func dotItems(items string) string {
	const piece = 4000
	if len(items) <= piece {
		return `"` + items + `"`
	}
	return `"` + items[:piece] + `" + ` + dotItems(items[piece:])
}

// dot fills supported solutions and colours by component, as the page does. A
// node shows its items only while they can be read.
func dot(out output, in knapsack.Instance, r *report.Report) error {
	const readableItems, quickToRoute, colours = 12, 100, 8
	if err := checkGraph(r); err != nil {
		return err
	}
	out.text("graph efficient {\n  graph [label=\"", dotText(in.Title), `", adjacency="`, r.Graph.Adjacency, `"`)
	if names := minimised(r); names != nil {
		out.text(`, minimise="`, strings.Join(names, ","), `"`)
	}
	out.text(", overlap=false, splines=", strconv.FormatBool(len(r.Graph.Links) <= quickToRoute), "];\n",
		"  node [shape=box, fontname=Helvetica, fontsize=10, colorscheme=set28, penwidth=2];\n")
	for n := range solutionRows(in, r) {
		label, style := "("+n.z1+", "+n.z2+")", "rounded"
		if n.x.Len() <= readableItems {
			label += `\n{` + dotText(strings.Join(n.names(in), ", ")) + "}"
		}
		if n.supported {
			style += ",filled"
		}
		line := fmt.Appendf(out.AvailableBuffer(), `  s%d [label="%s", style="%s", z1=%s, z2=%s, supported=%t, items=%s`,
			n.number, label, style, n.z1, n.z2, n.supported, dotItems(n.items()))
		if n.component > 0 {
			line = fmt.Appendf(line, ", component=%d, color=%d", n.component, (n.component-1)%colours+1)
		}
		out.put(append(line, "];\n"...))
	}
	writeEdges(out, r.Graph.Links, "  s", " -- s", ";\n")
	writeEdges(out, r.Graph.Undecided, "  s", " -- s", " [style=dashed, label=\"not decided\"];\n")
	out.text("}\n")
	return nil
}
