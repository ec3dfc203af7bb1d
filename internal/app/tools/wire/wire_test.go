package wire

import (
	"math"
	"reflect"
	"testing"

	"knapfront/core/knapsack"
)

type sample struct {
	small   int
	wide    int64
	yes, no bool
	texts   []string
	x       knapsack.Solution
}

func (s *sample) fields(c *Codec) {
	c.Int(&s.small)
	c.Int64(&s.wide)
	c.Bool(&s.yes, &s.no)
	for i := range Len(c, &s.texts) {
		c.Text(&s.texts[i])
	}
	c.Solution(&s.x)
}

func TestAMessageGivesBackItsFields(t *testing.T) {
	want := sample{-1, math.MaxInt64, true, false, []string{"", "z₁\x00"}, knapsack.NewSolution(130, 0, 63, 129)}
	got := sample{no: true}
	if Decode(Encode(want.fields), got.fields); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
