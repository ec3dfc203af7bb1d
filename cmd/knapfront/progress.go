package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"
)

// A progressBar redraws one line of a terminal. It first shows after one
// interval, so a quick command prints nothing.
type progressBar struct {
	w     io.Writer
	start time.Time
	timer *time.Timer

	mu          sync.Mutex
	done, total int
	note        string
	drawn       int
	stopped     bool
}

const progressInterval = 200 * time.Millisecond

// startProgress returns nil, which is a bar that draws nothing, unless w is a terminal.
func startProgress(w io.Writer) *progressBar {
	if !isTerminal(w) || os.Getenv("TERM") == "dumb" {
		return nil
	}
	return newProgressBar(w)
}

func newProgressBar(w io.Writer) *progressBar {
	b := &progressBar{w: w, start: time.Now()}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.timer = time.AfterFunc(progressInterval, b.draw)
	return b
}

func (b *progressBar) set(done, total int, note string) {
	if b == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.done, b.total, b.note = done, total, note
}

func (b *progressBar) draw() {
	const width = 24
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.stopped {
		return
	}
	percent := min(100, 100*b.done/max(b.total, 1))
	line := fmt.Sprintf("[%-*s] %3d%%  %.1fs  %s", width, strings.Repeat("#", width*percent/100), percent, time.Since(b.start).Seconds(), b.note)
	b.drawn = max(b.drawn, len(line))
	fmt.Fprintf(b.w, "\r%-*s", b.drawn, line)
	b.timer.Reset(progressInterval)
}

// stop wipes the line, and the "^C" that may follow it.
func (b *progressBar) stop() {
	if b == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.stopped = true
	b.timer.Stop()
	if b.drawn > 0 {
		fmt.Fprintf(b.w, "\r%*s\r", b.drawn+2, "")
	}
}
