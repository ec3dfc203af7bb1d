package chart

import (
	"slices"

	"knapfront/internal/draw/marks"
)

// An explanation is a sentence about an area, or about a line if it has points.
type explanation struct {
	area     marks.Rect
	line     []marks.Vec
	sentence string
	isLabel  bool
}

// Explain gives an area a sentence, for a reader who points at it.
func (p *Plot) Explain(area marks.Rect, sentence string) {
	if sentence != "" {
		p.explanations = append(p.explanations, explanation{area: area, sentence: sentence})
	}
}

// ExplainLabel gives a sentence to [Plot.LastLabel].
func (p *Plot) ExplainLabel(sentence string) {
	p.explanations = append(p.explanations, explanation{area: p.LastLabel(), sentence: sentence, isLabel: true})
}

// IsOnExplainedLabel reports whether a place is on a text that [Plot.ExplainLabel] has given a sentence.
func (p *Plot) IsOnExplainedLabel(at marks.Vec) bool {
	return slices.ContainsFunc(p.explanations, func(e explanation) bool { return e.isLabel && e.area.Contains(at) })
}

// ExplainLine is [Plot.Explain] for the part of a line that is in the clip. It keeps the slice.
func (p *Plot) ExplainLine(points []marks.Vec, sentence string) {
	p.explanations = append(p.explanations, explanation{area: p.Clip, line: points, sentence: sentence})
}

// ExplanationAt returns the sentence of the nearest line or area within reach, or "".
// Being inside an area counts as half the reach, so that lines and labels on it can be pointed at.
func (p *Plot) ExplanationAt(at marks.Vec, reach float64) (sentence string) {
	nearest := reach
	for _, e := range p.explanations {
		outside := e.area.Nearest(at).Sub(at).Len()
		distance := (outside + reach) / 2
		if e.isLabel {
			distance = outside
		} else if e.line != nil {
			distance = max(outside, at.DistanceToLine(e.line))
		}
		if distance <= nearest {
			nearest, sentence = distance, e.sentence
		}
	}
	return sentence
}
