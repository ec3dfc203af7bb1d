package survey

import (
	"testing"

	"knapfront/internal/testkit/tstypes"
)

func TestTypeScript(t *testing.T) { tstypes.Check(t, "survey", controls{}, action{}) }
