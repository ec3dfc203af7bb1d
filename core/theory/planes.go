package theory

import (
	"fmt"

	"knapfront/core/lift"
	"knapfront/internal/base/numtext"
)

func liftGivesPlanes(f *facts) Verdict {
	lifted, alpha := lift.FromInstance(f.in).Lift()
	return f.planes(lifted, alpha)
}

// planes tests each item. The criteria are linear, so that settles every solution.
func (f *facts) planes(lifted lift.Problem, alpha int64) Verdict {
	for j, c := range lifted.Profits {
		if c[2] < 0 || c[0]+c[1]+c[2] != alpha {
			return fails("Alone, %s is off its plane, or its c₃ is negative.", f.item(j)).showing(&Witness{Items: []int{j}})
		}
	}
	v := holds("The three profits of each item sum to α = %s, so every solution is on its plane.", numtext.Profit(f.in, alpha))
	if f.in.Model().HasConstantSum() {
		v.Reason += " Here c₃ is 0 throughout, so nothing changes."
		return v
	}
	c, err := lift.Compare(f.ctx, lift.FromInstance(f.in))
	if err != nil {
		v.Reason += " The instance is too large to compare the two efficient sets."
		return v
	}
	v.Reason += fmt.Sprintf(" The efficient set gains %s and loses %d.", numtext.Count(len(c.Gained), "solution"), len(c.Lost))
	switch {
	case len(c.Lost) > 0:
		v.Reason += fmt.Sprintf(" For example, %v is no longer efficient.", f.set(c.Lost[0].X))
		v.Witness = f.ofSolutions(c.Lost[0].X)
	case len(c.Gained) > 0:
		v.Reason += fmt.Sprintf(" For example, %v becomes efficient.", f.set(c.Gained[0].X))
		v.Witness = f.ofSolutions(c.Gained[0].X)
	}
	return v
}
