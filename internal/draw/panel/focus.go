package panel

import "knapfront/core/knapsack"

// Focus says what is lit, in every panel at once. The zero value lights nothing.
type Focus struct {
	// Items gives each lit item a strength: 1, or less if only some of the lit
	// solutions hold it.
	Items map[int]float64
	// Nodes and Points are indexed as in the [Answer], and may be nil.
	Nodes, Points []bool
	// Packed is the solution shown on the capacity track. Items it lacks fade.
	Packed knapsack.Solution
	// Named are the marks whose values are written out.
	Named []Ref
	// FadeNodes fades the nodes and points that are not lit.
	FadeNodes bool
}

// LightItem lights one item.
func (f *Focus) LightItem(j int, strength float64) {
	if f.Items == nil {
		f.Items = map[int]float64{}
	}
	f.Items[j] = max(f.Items[j], strength)
}

// LightNode lights one solution and its point.
func (f *Focus) LightNode(a *Answer, node int) {
	if f.Nodes == nil {
		f.Nodes, f.Points = make([]bool, len(a.Nodes)), make([]bool, len(a.Report.Points))
	}
	f.Nodes[node], f.Points[a.PointOf[node]] = true, true
}

// Pack lights the items of x, and loads them on the capacity track.
func (f *Focus) Pack(x knapsack.Solution) {
	f.Packed = x
	for j := range x.All() {
		f.LightItem(j, 1)
	}
}

// FocusOn returns what lights up when ref is hovered or selected.
func (sc *Scene) FocusOn(ref Ref) Focus {
	var f Focus
	if ref.Kind == Nothing {
		return f
	}
	f.Named = []Ref{ref}
	if ref.Kind == ItemDot || ref.Kind == WeightBar {
		f.LightItem(ref.Index, 1)
	}
	a := sc.Answer
	if a == nil || len(a.Instance.Items) != len(sc.Instance.Items) {
		return f
	}
	switch ref.Kind {
	case ItemDot, WeightBar:
		for node, x := range a.Nodes {
			if x.Has(ref.Index) {
				f.LightNode(a, node)
			}
		}
	case Node:
		f.LightNode(a, ref.Index)
		f.Pack(a.Nodes[ref.Index])
	case Point:
		f.lightPoint(a, ref.Index)
	case Dominated:
		if x := a.CloudSolution(ref.Index); x != nil {
			f.Pack(x)
		}
	case Component:
		f.lightGroup(a, ref.Index)
	case Member:
		if x := a.MemberSolution(ref.Index); x != nil {
			f.Pack(x)
		}
	case Subset:
		f.Pack(ref.Solution())
	default:
	}
	return f
}

func (f *Focus) lightPoint(a *Answer, point int) {
	solutions := a.Report.Points[point].Solutions
	for i := range solutions {
		f.LightNode(a, a.FirstNode[point]+i)
	}
	f.lightItemsOf(a, solutions)
}

func (f *Focus) lightGroup(a *Answer, group int) {
	var solutions []knapsack.Solution
	for node, g := range a.groupOf {
		if int(g) == group {
			f.LightNode(a, node)
			solutions = append(solutions, a.Nodes[node])
		}
	}
	// A sample would show items as common to all that are not.
	if len(solutions) > 0 && a.Groups[group].AllListed() {
		f.lightItemsOf(a, solutions)
	}
}

func (f *Focus) lightItemsOf(a *Answer, solutions []knapsack.Solution) {
	holders := make([]int, len(a.Instance.Items))
	for _, x := range solutions {
		for j := range x.All() {
			holders[j]++
		}
	}
	if len(solutions) == 1 {
		f.Packed = solutions[0]
	}
	for j, count := range holders {
		if count == len(solutions) {
			f.LightItem(j, 1)
		} else if count > 0 {
			f.LightItem(j, 0.4)
		}
	}
}

const fadedOpacity = 0.28

func (f *Focus) itemOpacity(j int) float64 {
	if f.Packed != nil && f.Items[j] == 0 {
		return fadedOpacity
	}
	return 1
}

func (f *Focus) opacity(lit []bool, i int) float64 {
	if f.FadeNodes && !isLit(lit, i) {
		return fadedOpacity
	}
	return 1
}

func isLit(lit []bool, i int) bool { return i >= 0 && i < len(lit) && lit[i] }
