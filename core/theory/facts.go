package theory

import (
	"context"
	"slices"
	"sort"
	"sync"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/base/steplimit"
	"knapfront/internal/maths/enumerate"
	"knapfront/internal/maths/propositions"
)

const (
	// maxListed admits the paper's largest example, of 184,756 efficient solutions.
	maxListed = 250_000
	// maxListedItems bounds solutions × items, which is what listing costs.
	maxListedItems = 32 * maxListed
	// maxSteps bounds each search for an example.
	maxSteps = 50_000_000
)

// facts are what the judges know about an instance. Each is worked out when first needed.
type facts struct {
	ctx   context.Context
	in    knapsack.Instance
	ell   int
	alpha int64

	reduction func() propositions.Reduction
	// table holds every feasible image under a constant sum, and otherwise only the
	// non-dominated ones. It is nil if too large, and so is front.
	table     func() *enumerate.Table
	front     func() *front
	efficient func() listing
	// graph joins the efficient solutions by swaps.
	graph func() *adjacency.Graph
}

// A front is the non-dominated set by increasing z1. A point has several images
// when solutions of different cardinalities reach it.
type front struct {
	images []enumerate.Image
	points []knapsack.Point
}

// A listing holds solutions point by point.
type listing struct {
	byPoint  [][]knapsack.Solution
	all      []knapsack.Solution
	complete bool
}

func newFacts(ctx context.Context, in knapsack.Instance) *facts {
	f := &facts{ctx: ctx, in: in, ell: in.MaxCardinality()}
	f.alpha, _ = in.Alpha()
	f.reduction = sync.OnceValue(func() propositions.Reduction { return propositions.Reduce(in) })
	f.table = sync.OnceValue(func() *enumerate.Table {
		if in.Model().HasConstantSum() {
			return enumerate.Feasible(ctx, in)
		}
		return enumerate.Efficient(ctx, in)
	})
	f.front = sync.OnceValue(func() *front {
		if f.table() == nil {
			return nil
		}
		return newFront(enumerate.NonDominated(f.table().Images))
	})
	f.efficient = sync.OnceValue(func() listing {
		if f.front() == nil {
			return listing{}
		}
		return f.list(f.front().images)
	})
	f.graph = sync.OnceValue(func() *adjacency.Graph { return f.swaps(f.efficient().all) })
	return f
}

func newFront(images []enumerate.Image) *front {
	fr := &front{images: images}
	for _, image := range images {
		fr.points = append(fr.points, image.Z)
	}
	fr.points = slices.Compact(fr.points)
	return fr
}

// dominator returns the image of a point that dominates z, if there is one.
func (fr *front) dominator(z knapsack.Point) (enumerate.Image, bool) {
	at := sort.Search(len(fr.images), func(i int) bool { return fr.images[i].Z[0] >= z[0] })
	if at == len(fr.images) || !fr.images[at].Z.Dominates(z) {
		return enumerate.Image{}, false
	}
	return fr.images[at], true
}

// list returns the solutions of images, up to the limit.
func (f *facts) list(images []enumerate.Image) listing {
	var l listing
	if !f.table().CanList() {
		return l
	}
	limit := min(maxListed, maxListedItems/len(f.in.Items))
	for i, image := range images {
		if i == 0 || image.Z != images[i-1].Z {
			l.byPoint = append(l.byPoint, nil)
		}
		here := &l.byPoint[len(l.byPoint)-1]
		for x := range f.table().Solutions(image) {
			if len(l.all) == limit || len(l.all)%1024 == 0 && f.ctx.Err() != nil {
				// A point listed in part could pass for an example that it is not.
				l.byPoint = l.byPoint[:len(l.byPoint)-1]
				return l
			}
			l.all, *here = append(l.all, x), append(*here, x)
		}
	}
	l.complete = true
	return l
}

// lines returns the images of each order, by increasing z1.
func lines(images []enumerate.Image) [][]enumerate.Image {
	var byOrder [][]enumerate.Image
	for _, image := range images {
		for len(byOrder) <= image.Order {
			byOrder = append(byOrder, nil)
		}
		byOrder[image.Order] = append(byOrder[image.Order], image)
	}
	return byOrder
}

func (f *facts) swaps(solutions []knapsack.Solution) *adjacency.Graph {
	return adjacency.Build(f.ctx, f.in, solutions, adjacency.Swap, adjacency.Options{SkipRadius: true})
}

func (f *facts) budget() *steplimit.Budget { return steplimit.New(f.ctx, maxSteps) }

func (f *facts) point(z knapsack.Point) string { return numtext.Point(f.in, z) }

func (f *facts) set(x knapsack.Solution) string { return numtext.Set(f.in, x) }

func (f *facts) item(j int) string { return numtext.Item(f.in, j) }

// ofSolutions returns a witness of solutions and their points.
func (f *facts) ofSolutions(solutions ...knapsack.Solution) *Witness {
	w := &Witness{Solutions: solutions}
	for _, x := range solutions {
		z, _ := f.in.Evaluate(x)
		w.Points = append(w.Points, z)
	}
	return w
}

// ofImages returns a witness of points, with a solution for each where the table can list.
func (f *facts) ofImages(images ...enumerate.Image) *Witness {
	w := &Witness{}
	for _, image := range images {
		w.Points = append(w.Points, image.Z)
		for x := range f.table().Solutions(image) {
			w.Solutions = append(w.Solutions, x)
			break
		}
	}
	return w
}
