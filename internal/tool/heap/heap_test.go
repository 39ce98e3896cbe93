package heap

import "testing"

func TestPercentAimsAtTheGoal(t *testing.T) {
	const megabyte = 1 << 20
	for _, test := range []struct{ goal, live, want int }{
		{32, 0, 800},   // the runtime's own first goal is what is scaled
		{32, 8, 300},   // 8 and three times 8
		{32, 100, 100}, // a heap beyond the goal doubles, as usual
	} {
		if got := percent(test.goal*megabyte, test.live*megabyte); got != test.want {
			t.Errorf("percent(%d MB, %d MB) = %d, want %d", test.goal, test.live, got, test.want)
		}
	}
}
