package studio

import (
	"bytes"
	"encoding/json"

	"knapfront/core/format"
	"knapfront/internal/app/reading"
	"knapfront/internal/app/settings"
)

type readAction struct {
	Attachment
	reading.Answers
}

// readFile changes nothing.
func (*Studio) readFile(a readAction) (reading.Reading, error) {
	return reading.Read(a.Answers, func(opts format.Options) (format.Result, error) { return format.Read(a.Data, opts) }), nil
}

type openAction struct{ Attachment }

type openReply struct {
	Warnings []string `json:"warnings"`
}

// openFile serves the host's scripts, which no lock binds.
func (s *Studio) openFile(a openAction) (openReply, error) {
	read, err := format.Read(a.Data, format.Options{})
	if err != nil {
		return openReply{}, err
	}
	err = s.open(document{instance: read.Instance, model: read.Instance.Model()}, s.viewWithoutSelection())
	return openReply{read.Warnings}, err
}

// offerFile is openFile for a person.
func (s *Studio) offerFile(a openAction) (None, error) {
	if s.view.Locks("open") {
		return None{}, errLocked
	}
	_, err := s.openFile(a)
	// A lesson's words, locks and hidden panels do not suit the reader's own data.
	if err == nil && s.view["lesson"] != "" {
		s.setView(s.view.Only(settings.PageKeys...))
	}
	return None{}, err
}

func (s *Studio) instanceJSON(None) (json.RawMessage, error) {
	var text bytes.Buffer
	err := format.Write(&text, s.doc.instance, format.JSON)
	return text.Bytes(), err
}
