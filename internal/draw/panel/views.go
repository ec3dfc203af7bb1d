package panel

// A GraphView is a way to draw the graph on its own.
type GraphView string

// The views. With none chosen, the graph's size and density decide.
const (
	// Nodes draws every node and edge.
	Nodes GraphView = "nodes"
	// Outlines draws each group in an outline, joined by a spanning tree.
	Outlines GraphView = "outlines"
	// Rows draws a row for each number of items, and a bar for each group.
	Rows GraphView = "rows"
	// pointBars counts each point's solutions, where there are no groups to compare.
	pointBars GraphView = "points"
)

// maxNodesApart is the most solutions laid out on their own.
const maxNodesApart = 600

func (a *Answer) hasEveryLink() bool {
	return a.Report.Graph != nil && a.Report.Graph.AllLinks && a.keys != nil
}

func (a *Answer) fitsAsNodes() bool { return a.hasEveryLink() && len(a.Nodes) <= maxNodesApart }

// fittingView picks a view. The one before is kept a little longer, so that a drag does not flicker between two.
func (a *Answer) fittingView(before GraphView) GraphView {
	mostGroups := 16
	if before == Rows {
		mostGroups = 12
	}
	switch {
	case len(a.Groups) > mostGroups, len(a.Groups) > 1 && !a.fitsAsNodes():
		return Rows
	case !a.fitsAsNodes():
		return pointBars
	case len(a.Groups) > 0 && isDense(len(a.Nodes), len(a.Report.Graph.Links), before == Outlines):
		return Outlines
	}
	return Nodes
}

func isDense(nodes, links int, wasDense bool) bool {
	if wasDense {
		return links > 60 && links > 2*nodes
	}
	return links > 70 && 2*links > 5*nodes
}

// graphView returns the view that was asked for if it can be drawn, or else the one that fits.
func (sc *Scene) graphView() GraphView {
	switch a, asked := sc.Answer, sc.Options.GraphView; {
	case sc.Options.InPlane && a.hasEveryLink():
		return Nodes
	case sc.Options.InPlane:
		return pointBars
	case asked == Nodes && a.fitsAsNodes(), asked == Outlines && a.fitsAsNodes() && len(a.Groups) > 0, asked == Rows && len(a.Groups) > 0:
		return asked
	default:
		return a.view
	}
}

// DrawsEdges reports whether the graph panel joins solutions by lines.
func (sc *Scene) DrawsEdges() bool {
	if a := sc.Answer; a == nil || a.Report.Graph == nil || !a.Report.Complete {
		return false
	}
	if group := sc.openedGroup(); group != nil {
		return len(group.links) > 0
	}
	view := sc.graphView()
	return view == Nodes || view == Outlines
}
