package graphquery

import (
	"fmt"
	"unicode/utf8"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/draw/panel"
)

const (
	// MaxChoices is the longest menu. Beyond it a picker takes a number.
	MaxChoices = 100
	// MaxSpelt is the most items written out beside a solution's name.
	MaxSpelt = 10
	// maxNamedLetters is the longest list of names. A longer one gives way to the items' numbers.
	maxNamedLetters = 80
)

// A Menu lists what a picker offers. The labels are left out when they are too many.
type Menu struct {
	Count  int      `json:"count"`
	Labels []string `json:"labels"`
}

// SolutionMenu offers the listed solutions.
func SolutionMenu(a *panel.Answer) *Menu {
	menu := &Menu{Count: len(a.Nodes)}
	for node := 0; node < len(a.Nodes) && len(a.Nodes) <= MaxChoices; node++ {
		menu.Labels = append(menu.Labels, a.Name(node)+" "+ShortForm(a, a.Nodes[node]))
	}
	return menu
}

// ShortForm writes a solution by its items or, if they are many, by its point.
func ShortForm(a *panel.Answer, x knapsack.Solution) string {
	if x.Len() <= MaxSpelt {
		return ItemSet(a, x)
	}
	z, _ := a.Instance.Evaluate(x)
	return "at " + a.Coordinates(z)
}

// ItemSet writes items by name, as in "{Tent, Stove}", or by number if the names are too long.
func ItemSet(a *panel.Answer, x knapsack.Solution) string {
	if names := a.ItemList(x); utf8.RuneCountInString(names) <= maxNamedLetters {
		return names
	}
	return x.String()
}

// A Selection is the action that selects solutions.
type Selection struct {
	Nodes []int `json:"nodes"`
}

// Select carries out a [Selection], and starts the steps afresh.
func Select(c tool.Context, action tool.Action) (tool.Change, error) {
	selection, err := tool.Decode[Selection](action)
	if err != nil {
		return tool.Change{}, err
	}
	var picks []knapsack.Solution
	for _, node := range selection.Nodes {
		if c.Answer == nil || node < 0 || node >= len(c.Answer.Nodes) {
			return tool.Change{}, fmt.Errorf("there is no solution %d", node+1)
		}
		picks = append(picks, c.Answer.Nodes[node])
	}
	return tool.Change{View: map[string]string{"pick": settings.FormatPicks(picks...), "item": "", "step": ""}}, nil
}
