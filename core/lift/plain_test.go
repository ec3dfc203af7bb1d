package lift_test

import (
	"testing"

	"knapfront/core/lift"
	"knapfront/internal/testkit/bruteforce"
)

func TestAnInstanceThatIsNotPlainIsRefused(t *testing.T) {
	for seed := range uint64(50) {
		in := bruteforce.Mixed(5, seed)
		if in.IsPlain() {
			continue
		}
		lifted, _ := lift.FromInstance(in).Lift()
		for _, p := range []lift.Problem{lift.FromInstance(in), lifted} {
			if _, err := lift.Compare(t.Context(), p); err == nil || err.Error() != in.CheckPlain().Error() {
				t.Fatalf("%+v: got %v", in, err)
			}
		}
	}
}
