// Package toolbox lists the tools. Each lives in a package below this one, and
// has its controls in web/app/tools under the same id.
package toolbox

import (
	"knapfront/internal/tool"
	"knapfront/internal/toolbox/algorithms"
	"knapfront/internal/toolbox/claims"
	"knapfront/internal/toolbox/lesson"
	"knapfront/internal/toolbox/mapping"
	"knapfront/internal/toolbox/search"
	"knapfront/internal/toolbox/solutions"
	"knapfront/internal/toolbox/space"
	"knapfront/internal/toolbox/survey"
	"knapfront/internal/toolbox/table"
	"knapfront/internal/toolbox/why"
)

// New returns a fresh set of tools by id.
func New() map[string]tool.Tool {
	return map[string]tool.Tool{
		"table":      table.Tool{},
		"solutions":  solutions.Tool{},
		"why":        new(why.Tool),
		"search":     new(search.Tool),
		"map":        new(mapping.Tool),
		"survey":     new(survey.Tool),
		"claims":     new(claims.Tool),
		"algorithms": new(algorithms.Tool),
		"space":      new(space.Tool),
		"lesson":     new(lesson.Tool),
	}
}
