// Package tools lists the tools. Each lives in a package below this one, and
// has its controls in web/app/tools under the same id.
package tools

import (
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/algorithms"
	"knapfront/internal/app/tools/claims"
	"knapfront/internal/app/tools/itemmap"
	"knapfront/internal/app/tools/lesson"
	"knapfront/internal/app/tools/search"
	"knapfront/internal/app/tools/solutions"
	"knapfront/internal/app/tools/space"
	"knapfront/internal/app/tools/survey"
	"knapfront/internal/app/tools/table"
	"knapfront/internal/app/tools/why"
)

// New returns a fresh set of tools by id.
func New() map[string]tool.Tool {
	return map[string]tool.Tool{
		"table":      table.Tool{},
		"solutions":  solutions.Tool{},
		"why":        new(why.Tool),
		"search":     new(search.Tool),
		"map":        new(itemmap.Tool),
		"survey":     new(survey.Tool),
		"claims":     new(claims.Tool),
		"algorithms": new(algorithms.Tool),
		"space":      new(space.Tool),
		"lesson":     new(lesson.Tool),
	}
}
