package studio

import "knapfront/internal/app/settings"

func (s *Studio) setView(v settings.View) {
	ruleChanged := v.Rule() != s.view.Rule()
	s.view, s.display = v, nil
	if ruleChanged {
		s.invalidateAnswer()
	}
}

// changeSettings changes settings whose values the studio itself wrote, which are always valid.
func (s *Studio) changeSettings(changes map[string]string) {
	v, _ := s.view.With(changes)
	s.setView(v)
}

type viewAction struct {
	// Set holds the settings to change. An empty value restores the default.
	Set map[string]string `json:"set"`
}

func (s *Studio) changeView(a viewAction) (None, error) {
	v, err := s.view.With(a.Set)
	if err == nil {
		s.setView(v)
	}
	return None{}, err
}
