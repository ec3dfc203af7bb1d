package claims

import (
	"testing"

	"knapfront/internal/testkit/tstypes"
)

func TestTypeScript(t *testing.T) { tstypes.Check(t, "claims", controls{}) }
