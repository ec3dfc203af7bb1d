package studio

import (
	"math"
	"strconv"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/sharedfiles"
)

// BenchmarkWork times natively the very job that web/bench times in a Web Worker.
func BenchmarkWork(b *testing.B) {
	for _, name := range []string{"random-100_1", "random-200_1", "negative-100_1", "random-500_1"} {
		b.Run(name, func(b *testing.B) {
			read, err := format.Read(sharedfiles.Read(b, "public/mobkp/"+name+".in"), format.Options{})
			if err != nil {
				b.Fatal(err)
			}
			request := []byte(tool.Encode(workRequest{Instance: read.Instance}))
			for b.Loop() {
				Work(request, func([]byte) {})
			}
		})
	}
}

// BenchmarkDragStep times what the page's thread does for one step of a drag,
// with the solve left out unless it is small enough to run there.
func BenchmarkDragStep(b *testing.B) {
	for _, size := range []int{10, 14, 30, 100, 200} {
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			p := newPage(b)
			p.random(knapsack.General, size)
			p.settle()
			p.screen.Canvas = true
			at, turn := p.placeOf(panel.Items, panel.Ref{Kind: panel.ItemDot}), 0.0
			p.point("down", panel.Items, at)
			var drawn []byte
			for b.Loop() {
				turn += 0.1
				p.point("move", panel.Items, marks.V(200+100*math.Cos(turn), 140+80*math.Sin(turn)))
				if p.Wanted(SolveQueue) != 0 {
					b.StopTimer()
					id, messages := p.begin(SolveQueue)
					b.StartTimer()
					p.deliver(SolveQueue, id, messages)
				}
				p.clock += 16
				drawn = p.Frame(p.clock, drawn).Marks
			}
		})
	}
}

// BenchmarkCrowdedFrame times a frame with thousands of points, nodes and edges.
func BenchmarkCrowdedFrame(b *testing.B) {
	p := newPage(b)
	p.do(`{"type":"view","set":{"layout":"plane","adjacency":"hamming:3"}}`)
	p.random(knapsack.General, 600)
	p.settle()
	p.screen.Canvas = true
	var marks []byte
	for b.Loop() {
		p.point("move", panel.Criteria, p.placeOf(panel.Criteria, panel.Ref{Kind: panel.Point, Index: 1000}))
		marks = p.Frame(p.clock, marks).Marks
	}
}
