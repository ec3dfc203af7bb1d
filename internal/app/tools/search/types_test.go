package search

import (
	"testing"

	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/testkit/tstypes"
)

func TestTypeScript(t *testing.T) { tstypes.Check(t, "search", controls{}, graphquery.Selection{}) }
