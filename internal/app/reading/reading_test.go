package reading

import (
	"testing"

	"knapfront/internal/testkit/tstypes"
)

func TestTypeScript(t *testing.T) { tstypes.Check(t, "reading", Answers{}, Reading{}) }
