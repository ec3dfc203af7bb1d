package lesson

import (
	"testing"

	"knapfront/internal/testkit/tstypes"
)

func TestTypeScript(t *testing.T) { tstypes.Check(t, "lesson", action{}, Lesson{}, status{}) }
