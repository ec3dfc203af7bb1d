// Package toolbox lists the tools. Each lives in a package below this one, and
// has its controls in web/app/tools under the same id.
package toolbox

import (
	"knapfront/internal/tool"
	"knapfront/internal/toolbox/solutions"
	"knapfront/internal/toolbox/table"
)

// New returns a fresh set of tools by id.
func New() map[string]tool.Tool {
	return map[string]tool.Tool{
		"table":     table.Tool{},
		"solutions": solutions.Tool{},
	}
}
