package studio

import (
	"testing"

	"knapfront/core/format"
	"knapfront/internal/sharedfiles"
	"knapfront/internal/tool"
)

// BenchmarkWork times natively the very job that web/bench times in a Web Worker.
func BenchmarkWork(b *testing.B) {
	for _, name := range []string{"random-100_1", "random-200_1", "negative-100_1", "random-500_1"} {
		b.Run(name, func(b *testing.B) {
			read, err := format.Read(sharedfiles.Read(b, "public/mobkp/"+name+".in"), format.Options{})
			if err != nil {
				b.Fatal(err)
			}
			request := encodeRequest("", tool.Task{Instance: read.Instance, Args: "swap"})
			for b.Loop() {
				Work(request, func([]byte) {})
			}
		})
	}
}
