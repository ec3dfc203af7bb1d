package studio

import (
	"fmt"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/bag"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/panel"
)

// A judgedBag is the verdict on the packed bag, kept until the bag or the answer changes.
type judgedBag struct {
	key struct {
		pack     string
		revision int
		answer   *panel.Answer
	}
	verdict bag.Verdict
	marks   *panel.Bag
	// visited holds the nodes of this answer that have been packed.
	visited map[int]bool
}

func (s *Studio) showsBag() bool { return slices.Contains(s.view.Shown(), "bag") }

func (s *Studio) clickPacks() bool { return s.showsBag() && !s.view.HidesHints() }

func (s *Studio) words() bag.Words {
	return bag.Words{Instance: s.doc.instance, Story: s.view.Story()}
}

// sceneBag returns the packed bag as the panels mark it, or nil if there is none.
func (s *Studio) sceneBag() *panel.Bag {
	b, key := &s.bag, s.bag.key
	key.pack, key.revision, key.answer = s.view["pack"], s.solve.revision, s.solve.answer
	if key == b.key {
		return b.marks
	}
	if key.answer != b.key.answer || b.visited == nil {
		b.visited = map[int]bool{}
	}
	b.key, b.marks = key, nil
	if x, packed := s.view.Bag(s.doc.instance); packed {
		b.verdict, b.marks = bag.Mark(s.doc.instance, s.solve.answer, x)
		if b.marks.Node >= 0 {
			b.visited[b.marks.Node] = true
		}
	}
	return b.marks
}

// pack puts a solution in the bag, if a click may. A step to a neighbour gives no hint, so it always may.
func (s *Studio) pack(x knapsack.Solution) {
	held := s.sceneBag()
	if s.clickPacks() || s.showsBag() && held != nil && slices.ContainsFunc(held.Neighbours, x.Equal) {
		s.changeSettings(map[string]string{"pack": settings.FormatPicks(x)})
	}
}

// packCloudDot packs a solution at a grey dot. Where a click may not, it says what the dot is.
func (s *Studio) packCloudDot(dot int) {
	if x := s.solve.answer.CloudSolution(dot); x != nil && s.clickPacks() {
		s.pack(x)
	} else {
		s.hint = s.describe(panel.Ref{Kind: panel.Dominated, Index: dot})
	}
}

type packAction struct {
	// Item, from 0, goes in or out. Without it, the bag becomes Pack.
	Item *int   `json:"item,omitzero"`
	Pack string `json:"pack,omitzero"`
}

// changeBag repacks the bag from its own row.
func (s *Studio) changeBag(a packAction) (None, error) {
	in := s.doc.instance
	if a.Item != nil {
		if *a.Item < 0 || *a.Item >= len(in.Items) {
			return None{}, fmt.Errorf("there is no item %d", *a.Item+1)
		}
		x, _ := s.view.Bag(in)
		if in.Items[*a.Item].Fixed == knapsack.Free {
			x.Flip(*a.Item)
		}
		a.Pack = settings.FormatPicks(x)
	}
	changes := map[string]string{"pack": a.Pack}
	// A selection would be lit in place of the new bag, but a tool's own stays.
	if s.toolDisplay().Picks == 0 {
		changes["pick"] = ""
	}
	if !s.toolDisplay().FollowsDrag {
		changes["item"] = ""
	}
	s.hover, s.hint = panel.Ref{}, ""
	s.changeSettings(changes)
	return None{}, nil
}

// bagPage is the most items that have a button at once.
const bagPage = 100

// A BagRow is the row of buttons under the panels, and the verdict under that.
type BagRow struct {
	Items []BagItem `json:"items"`
	Page  int       `json:"page"`
	Pages int       `json:"pages"`
	// Load is the weight against the capacity, with the totals.
	Load   string     `json:"load"`
	Advice bag.Advice `json:"advice"`
	// CanEmpty says that the bag holds an item that may be taken out.
	CanEmpty bool `json:"canEmpty"`
}

// A BagItem is one item's button.
type BagItem struct {
	Index int `json:"index"`
	// Name is empty for an item that has only its number.
	Name   string `json:"name"`
	Weight string `json:"weight"`
	Packed bool   `json:"packed"`
	Fixed  string `json:"fixed"`
	// Advised says that the advice would take the item out, or put it in.
	Advised bool `json:"advised"`
}

type bagRowAction struct {
	// Item, from 0, is one that the page of buttons must hold.
	Item int `json:"item"`
}

func (s *Studio) bagRow(a bagRowAction) (BagRow, error) {
	in, words := s.doc.instance, s.words()
	x, packed := s.view.Bag(in)
	z, weight := in.Evaluate(x)
	row := BagRow{
		Page: min(max(a.Item, 0), len(in.Items)-1)/bagPage + 1, Pages: (len(in.Items)-1)/bagPage + 1,
		Load: words.Load(weight) + ".", CanEmpty: x.Len() > in.FixedItems(knapsack.FixedIn).Len(),
	}
	s.sceneBag()
	if kind := s.bag.verdict.Kind; !packed || x.Len() == 0 && kind != bag.Efficient {
		row.Advice = bag.Advice{Kind: bag.Undecided, Text: "Click an item above to put it in your bag."}
	} else {
		row.Load = words.Load(weight) + ": " + words.Totals(z) + "."
		row.Advice = words.Advise(s.solve.answer, x, s.bag.verdict, s.bag.visited)
	}
	if s.view.HidesHints() {
		row.Advice = words.WithoutHints(row.Advice)
	}
	target := row.Advice.Target
	for j := (row.Page - 1) * bagPage; j < min(row.Page*bagPage, len(in.Items)); j++ {
		item := in.Items[j]
		row.Items = append(row.Items, BagItem{
			Index: j, Name: item.Name, Weight: words.Weight(item.W), Fixed: item.Fixed.String(),
			Packed: x.Has(j), Advised: target != nil && target.Has(j) != x.Has(j),
		})
	}
	return row, nil
}
