package studio

import (
	"errors"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// storyLine states the problem above the panels. It is empty outside the story.
func (s *Studio) storyLine() string {
	if !s.view.Story() {
		return ""
	}
	text := s.words().Problem()
	if a := s.solve.answer; a != nil && len(a.Report.Points) > 1 {
		text += " No bag is best at both."
	}
	return text
}

// headings names the panels, in the story's words if it is told.
func (s *Studio) headings() map[panel.ID]string {
	headings := map[panel.ID]string{}
	for _, id := range panel.IDs() {
		headings[id] = id.Title()
	}
	graphIsUnder := func(width float64) bool {
		box, shown := s.screen.Panels[panel.Graph]
		return shown && box.Width < width*s.screen.Scale
	}
	// The choice of adjacency takes up to half of a narrow heading.
	const leastWidthForTitle, leastWidthForStoryTitle = 290, 400
	if !s.view.Story() {
		if graphIsUnder(leastWidthForTitle) {
			headings[panel.Graph] = "Graph"
		}
		return headings
	}
	headings[panel.Criteria], headings[panel.Graph] = "Bags", "The best bags"
	if len(s.doc.instance.Items) <= panel.CloudLimit && !s.view.DrawingOptions().HideCloud && s.sceneBag() != nil {
		headings[panel.Criteria] = "Every bag"
	}
	if s.view.Rule() == adjacency.Swap && !graphIsUnder(leastWidthForStoryTitle) {
		headings[panel.Graph] = "Best bags, joined by swaps"
	}
	return headings
}

// resultSentence states the answer under the panels.
func (s *Studio) resultSentence() string {
	if err := s.doc.instance.CheckFixed(); err != nil {
		return numtext.Sentence("nothing is feasible: " + err.Error())
	}
	a := s.solve.answer
	if a == nil {
		return ""
	}
	text := explain.Result(a.Instance, a.Report)
	if _, verdict, _ := strings.Cut(text, ". "); s.view.Story() && a.Report.Complete && a.Report.AllListed {
		return strings.TrimSpace(numtext.Count(len(a.Nodes), "efficient bag") + ", which no other bag beats. " + verdict)
	}
	return text
}

// FirstScreen returns the state of a page that has just opened, and its panels as SVG.
func FirstScreen(width, height float64, dark bool) (*State, map[panel.ID]string, error) {
	s := New()
	if !s.solveInFrame() {
		return nil, nil, errors.New("the first screen's example is too large to solve at once")
	}
	s.screen.Dark = dark
	scene, panels := s.scene(), map[panel.ID]string{}
	scene.Windows = scene.Fit()
	for _, id := range panel.IDs() {
		panels[id] = scene.Draw(id, width, height, s.screen.theme(), panel.Layer{}).PageSVG(true)
	}
	return s.state(scene), panels, nil
}
