package components

import (
	"context"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/internal/base/steplimit"
	"knapfront/internal/base/unionfind"
)

// Options bound [Set.Find].
type Options struct {
	// MaxWork bounds the steps of each stage, as [adjacency.Options] counts them.
	MaxWork int64
	// These do so for the settled solutions of Model 2, and for a walk.
	MaxSettledWork, MaxWalkWork int64
	MemoryBytes                 int64
	SkipRadius                  bool
}

// maxSample is the most solutions among which the radius is sought unasked.
const maxSample = 30_000

// Find returns what can be proved of the components under rule, or nil if that is
// nothing. The set must have two solutions or more.
func (s *Set) Find(ctx context.Context, rule adjacency.Rule, options Options) *Result {
	sameAsSwap := rule == adjacency.Swap || rule.K() == 2 && s.NeverNested() ||
		(rule.K() == 3 || rule == adjacency.Polytope) && s.alwaysFull()
	// Where solutions can be nested, a swap need not be an edge of the polytope.
	if !sameAsSwap && (rule.K() == 1 || rule == adjacency.Polytope && !s.NeverNested()) {
		return nil
	}
	r := s.underSwap(ctx, options)
	switch {
	case r == nil:
		return nil
	case r.Exact && len(r.Groups) == 1:
		r.ComponentsByK = []int{1}
	case sameAsSwap:
		if r.sample != nil && !options.SkipRadius && r.sampleSize <= maxSample {
			s.searchSample(ctx, r, adjacency.Swap, options.MaxWork/4, false)
		}
	case rule == adjacency.Polytope || r.sample == nil || !s.searchSample(ctx, r, rule, options.MaxWork, options.SkipRadius):
		return nil
	}
	for i := range r.Groups {
		g := &r.Groups[i]
		g.Representative = s.restore(g.Representative)
		g.FewestItems, g.MostItems = g.FewestItems+s.fixedIn.Len(), g.MostItems+s.fixedIn.Len()
	}
	return r
}

func (s *Set) underSwap(ctx context.Context, options Options) *Result {
	if alpha, _ := s.Instance.Alpha(); alpha > 0 {
		return s.bySettled(ctx, alpha, options)
	}
	if s.alwaysFull() {
		if s.oneOffTheLine() {
			return s.connected(ByOneOff)
		}
		if r := s.bySupported(ctx, options); r != nil {
			return r
		}
	}
	return s.byWalk(steplimit.New(ctx, options.MaxWalkWork), options.MemoryBytes)
}

// searchSample searches the sample for ComponentsByK. Under a Hamming rule it also merges
// the groups that the rule joins, and reports whether those are now its components.
func (s *Set) searchSample(ctx context.Context, r *Result, rule adjacency.Rule, maxWork int64, skipRadius bool) bool {
	sample, groupOf := r.sample()
	g := adjacency.Build(ctx, s.Instance, sample, rule, adjacency.Options{MaxWork: max(maxWork, 1), SkipEdges: true, SkipRadius: skipRadius})
	if len(g.ComponentsByK) > 2 && s.NeverNested() {
		r.ComponentsByK = g.ComponentsByK[2:]
		for k := 3; k < *g.Radius; k++ {
			if !r.sampleSuffices(k) {
				r.ComponentsByK = nil
			}
		}
	}
	if rule == adjacency.Swap || g.Components == nil || *g.Components > 1 && !r.sampleSuffices(rule.K()) {
		return false
	}
	joined, firstGroup := unionfind.New(len(r.Groups)), slices.Repeat([]int32{-1}, *g.Components)
	for v, component := range g.ComponentOf {
		if firstGroup[component] < 0 {
			firstGroup[component] = groupOf[v]
		}
		joined.Join(firstGroup[component], groupOf[v])
	}
	r.merge(joined.Labels())
	if len(r.Groups) == 1 {
		whole := &r.Groups[0]
		whole.FirstPoint, whole.LastPoint, whole.RangeOpen, whole.Size = 0, len(s.points)-1, false, s.total()
	}
	return true
}

// merge puts each group into the one that labels names. Labels first appear in order.
func (r *Result) merge(labels []int32) {
	var merged []Group
	for i, g := range r.Groups {
		if int(labels[i]) == len(merged) {
			merged = append(merged, g)
		} else {
			merged[labels[i]].absorb(g)
		}
	}
	r.Groups = merged
	for v, group := range r.GroupOf {
		r.GroupOf[v] = labels[group]
	}
}
