package itemmap

import (
	"testing"

	"knapfront/internal/testkit/tstypes"
)

func TestTypeScript(t *testing.T) { tstypes.Check(t, "map", controls{}, action{}) }
