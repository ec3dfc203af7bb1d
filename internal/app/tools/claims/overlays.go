package claims

import (
	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
)

// An overlayKind is one of the five overlays. It works from the items or the answer on
// the screen, never from the verdicts, so it follows a drag.
type overlayKind struct {
	id string
	// needsSum says that it draws iso-item lines, and needsAnswer that it draws on the whole frontier.
	needsSum, needsAnswer bool
	example               string
	// draw returns a sentence on what it has drawn.
	draw func(tool.Context, *drawing) string
}

var overlays = map[string]overlayKind{
	"dominance": {"dominance", false, false, "figure-3", drawDominance},
	"reduction": {"reduction", false, false, "figure-4", drawReduction},
	"rectangle": {"rectangle", true, true, "constant-sum", drawRectangle},
	"shadows":   {"shadows", true, true, "constant-sum", drawShadows},
	"distances": {"distances", false, true, "remark-9", drawDistances},
}

func (p overlayKind) suits(in knapsack.Instance) bool {
	alpha, constant := in.Alpha()
	return in.IsPlain() && (!p.needsSum || constant && alpha > 0)
}

type overlayCaption struct {
	ID         string `json:"id"`
	Caption    string `json:"caption"`
	Example    string `json:"example"`
	FromAnswer bool   `json:"fromAnswer"`
}

// show draws the overlay if it can, and returns its controls.
func (p overlayKind) show(c tool.Context, d *drawing) *overlayCaption {
	var caption, example string
	switch a := c.Answer; {
	case !c.Instance.IsPlain():
		caption, example = notPlain(c.Instance), p.example
	case !p.suits(c.Instance):
		caption, example = "This overlay needs the same positive c₁ + c₂ for every item.", p.example
	case p.needsAnswer && (a == nil || !a.Report.Complete || !p.suits(a.Instance)):
		caption = "This overlay needs the whole frontier."
	default:
		caption = p.draw(c, d)
		if !p.needsAnswer && !c.Instance.Model().HasEqualWeights() {
			example = p.example
		}
	}
	return &overlayCaption{p.id, caption, example, p.needsAnswer}
}
