package studio

import (
	"bytes"
	"encoding/json"

	"knapfront/core/format"
	"knapfront/internal/app/reading"
	"knapfront/internal/app/settings"
)

// fileHandlers are the actions that bring files in and take them out.
var fileHandlers = map[string]handler{
	"open":     handle((*Studio).openFile),
	"offer":    handle((*Studio).offerFile),
	"instance": handle((*Studio).instanceJSON),
	"formats":  handle((*Studio).listFormats),
	"export":   handle((*Studio).exportFile),
	"figure":   handle((*Studio).figure),
}

type openAction struct {
	Attachment
	reading.Answers
}

// openFile serves the host's scripts, which no lock binds and no question reaches.
func (s *Studio) openFile(a openAction) (reading.Reading, error) {
	read, err := format.Read(a.Data, a.Options())
	if err != nil {
		return reading.Reading{}, err
	}
	err = s.open(document{instance: read.Instance, model: read.Instance.Model()}, s.viewWithoutSelection())
	return reading.Reading{Warnings: read.Warnings}, err
}

// offerFile is openFile for a person, who can answer questions.
func (s *Studio) offerFile(a openAction) (reading.Reading, error) {
	if s.view.Locks("open") {
		return reading.Reading{}, errLocked
	}
	opened, err := s.openFile(a)
	if err != nil {
		return reading.Failed(err), nil
	}
	// A lesson's words, locks and hidden panels do not suit the reader's own data.
	if s.view["lesson"] != "" {
		s.setView(s.view.Only(settings.PageKeys...))
	}
	return opened, nil
}

func (s *Studio) instanceJSON(None) (json.RawMessage, error) {
	var text bytes.Buffer
	err := format.Write(&text, s.doc.instance, format.JSON)
	return text.Bytes(), err
}
