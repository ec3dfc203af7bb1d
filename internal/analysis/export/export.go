// Package export lists every file that can be saved from an instance and its
// report, for the command line and the page alike. A partial result is labelled
// inside the file, or refused.
package export

import (
	"bufio"
	"io"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// A Kind says what a format holds, and so what its writer needs.
type Kind string

// The kinds.
const (
	// Instance needs no report.
	Instance  Kind = "instance"
	Report    Kind = "report"
	Points    Kind = "points"
	Solutions Kind = "solutions"
	// Items needs a report with the use of each item: see report.Options.Usage.
	Items Kind = "items"
	// Graph needs a report whose graph lists its edges: see report.Options.MaxLinks.
	Graph Kind = "graph"
)

// A Format is one kind of file.
type Format struct {
	ID, Label string
	// Extension starts with its dot.
	Extension, MediaType string
	Kind                 Kind
	// NumbersOnly marks an instance format that has no place for names, labels or a title.
	NumbersOnly bool
	// Write refuses before it writes anything.
	Write func(w io.Writer, in knapsack.Instance, r *report.Report) error
}

const (
	jsonType  = "application/json"
	csvType   = "text/csv"
	plainType = "text/plain"
)

// Formats returns every format, kind by kind.
func Formats() []Format {
	return []Format{
		instance(format.JSON, "JSON", ".json", jsonType),
		instance(format.CSV, "CSV", ".csv", csvType),
		instance(format.TSV, "TSV", ".tsv", "text/tab-separated-values"),
		numbersOnly(instance(format.VOptLib, "vOptLib", ".dat", plainType)),
		numbersOnly(instance(format.MobkpInstances, "mobkp-instances", ".in", plainType)),
		numbersOnly(instance(format.Mobkp, "mobkp", ".txt", plainType)),
		instance(format.LP, "LP with two objectives", ".lp", plainType),
		result(Report, "report-json", "JSON", ".json", jsonType, reportJSON),
		result(Points, "points-csv", "CSV", ".csv", csvType, pointsCSV),
		result(Points, "points-json", "JSON", ".json", jsonType, pointsJSON),
		result(Points, "points-plain", "Plain columns", ".txt", plainType, pointsPlain),
		result(Solutions, "solutions-csv", "CSV", ".csv", csvType, solutionsCSV),
		result(Solutions, "solutions-json", "JSON", ".json", jsonType, solutionsJSON),
		result(Solutions, "solutions-plain", "Plain columns", ".txt", plainType, solutionsPlain),
		result(Items, "items-csv", "CSV", ".csv", csvType, itemsCSV),
		result(Graph, "graphml", "GraphML", ".graphml", "application/graphml+xml", graphML),
		result(Graph, "dot", "Graphviz DOT", ".dot", "text/vnd.graphviz", dot),
	}
}

// Find returns the format with the given id.
func Find(id string) (Format, bool) {
	for _, f := range Formats() {
		if f.ID == id {
			return f, true
		}
	}
	return Format{}, false
}

func instance(f format.Format, label, extension, mediaType string) Format {
	return Format{
		ID: string(f), Label: label, Extension: extension, MediaType: mediaType, Kind: Instance,
		Write: func(w io.Writer, in knapsack.Instance, _ *report.Report) error { return format.Write(w, in, f) },
	}
}

func numbersOnly(f Format) Format {
	f.NumbersOnly = true
	return f
}

// An output keeps the first error of its writer until it is flushed, so that the
// writers of results need not check each line.
type output struct{ *bufio.Writer }

func (s output) put(text []byte) { _, _ = s.Write(text) }

func (s output) text(pieces ...string) {
	for _, piece := range pieces {
		_, _ = s.WriteString(piece)
	}
}

func result(kind Kind, id, label, extension, mediaType string, write func(output, knapsack.Instance, *report.Report) error) Format {
	return Format{
		ID: id, Label: label, Extension: extension, MediaType: mediaType, Kind: kind,
		Write: func(w io.Writer, in knapsack.Instance, r *report.Report) error {
			out := output{bufio.NewWriterSize(w, 64<<10)}
			if err := write(out, in, r); err != nil {
				return err
			}
			return out.Flush()
		},
	}
}

func reportJSON(out output, _ knapsack.Instance, r *report.Report) error { return r.WriteJSON(out) }
