package panel

import "knapfront/internal/draw/chart"

// A Bag is a solution packed by hand.
type Bag struct{}

func (*Drawing) markBag(ID, Layer) {}

func (*Scene) widenedForBag(w chart.Window) chart.Window { return w }

type cloud = []isoCloud
