// Package session answers the playground's questions with the code that the command uses.
// All that it adds is JSON, and the browser's way of counting offsets. The types of
// the answers stand again in playground/src/protocol.ts.
package session

import (
	"encoding/json"
	"fmt"
	"path"
	"testing/fstest"

	"pascalc/diag"
	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/grammar"
)

// Question names what is asked.
type Question string

// sources are the three texts that the user edits.
type sources struct {
	Program  string `json:"program"`
	Settings string `json:"settings"`
	Prelude  string `json:"prelude"`
}

// request holds the sources, so that a new session can answer in the place of one that has died.
type request struct {
	sources
	Offset  int          `json:"offset"`
	Grammar grammar.Name `json:"grammar"`
	Code    diag.Code    `json:"code"`
	Bytes   []byte       `json:"bytes"`
}

// Session remembers the last check, since several questions are asked of each text.
type Session struct {
	sources
	assist.View
	workspace *analysis.Workspace
	offsets   offsets
	failure   error // of the settings
}

var answerers = map[Question]func(*Session, request) ([]byte, error){
	"check":    ofCheck((*Session).check),
	"colours":  ofCheck((*Session).colours),
	"hover":    ofCheck((*Session).hover),
	"complete": ofCheck((*Session).complete),
	"fix":      ofCheck((*Session).fix),
	"format":   ofCheck((*Session).format),
	"tokens":   ofCheck((*Session).tokens),
	"parse":    ofCheck((*Session).parseTree),
	"syntax":   ofCheck((*Session).syntaxTree),
	"symbols":  ofCheck((*Session).symbols),
	"grammar":  ofCheck((*Session).grammar),
	"explain":  inJSON(explain),
	"decode":   inJSON(decode),
}

// Answer returns {"answer": ...}, or {"refusal": "why"}.
func (s *Session) Answer(question Question, requestJSON string) string {
	answer, err := s.answer(question, requestJSON)
	if err != nil {
		why, _ := json.Marshal(err.Error()) // A string always encodes.
		return `{"refusal":` + string(why) + "}"
	}
	return `{"answer":` + string(answer) + "}"
}

func (s *Session) answer(question Question, requestJSON string) ([]byte, error) {
	var r request
	if err := json.Unmarshal([]byte(requestJSON), &r); err != nil {
		return nil, err
	}
	if answerers[question] == nil {
		return nil, fmt.Errorf("there is no question %q", question)
	}
	return answerers[question](s, r)
}

func inJSON[A any](answerer func(*Session, request) (A, error)) func(*Session, request) ([]byte, error) {
	return func(s *Session, r request) ([]byte, error) {
		answer, err := answerer(s, r)
		if err != nil {
			return nil, err
		}
		return json.Marshal(answer)
	}
}

// ofCheck is inJSON for a question that needs the program checked first.
func ofCheck[A any](answerer func(*Session, request) (A, error)) func(*Session, request) ([]byte, error) {
	return func(s *Session, r request) ([]byte, error) {
		if err := s.update(r.sources); err != nil {
			return nil, err
		}
		return inJSON(answerer)(s, r)
	}
}

// The sources lie in a folder of their own, in memory.
const (
	programPath  = "/course/program.pas"
	settingsPath = "/course/" + config.FileName
)

// update checks the sources, if they are new.
func (s *Session) update(next sources) (err error) {
	isNewLanguage := s.workspace == nil || next.Settings != s.sources.Settings || next.Prelude != s.sources.Prelude
	if isNewLanguage {
		s.View.Settings, s.failure = settingsOf(next)
		s.workspace, s.Result = &analysis.Workspace{Name: path.Base}, nil
	}
	isChecked := s.Result != nil && next == s.sources
	s.sources = next
	if s.failure != nil || isChecked {
		return s.failure
	}
	s.Text, s.offsets = diag.NewFile(path.Base(programPath), next.Program), offsetsOf(next.Program)
	s.workspace.Changed(programPath) // If the text is a unit, the workspace has kept it.
	s.Result, err = s.workspace.Check(s.Text, s.View.Settings)
	return err
}

func settingsOf(s sources) (config.Settings, error) {
	settings, err := config.Parse(settingsPath, s.Settings)
	if err != nil {
		return settings, &config.Error{Path: config.FileName, Err: err}
	}
	folder := fstest.MapFS{}
	if settings.Prelude != "" {
		folder[files.ToReach(settings.Prelude)] = &fstest.MapFile{Data: []byte(s.Prelude)}
	}
	settings.File, settings.Reach, settings.Files = programPath, []string{path.Dir(programPath)}, folder
	return settings, nil
}

// decode returns the text of a saved file. Faulty settings must not keep a file from being opened.
func decode(_ *Session, r request) (string, error) {
	settings, _ := settingsOf(r.sources)
	file, err := diag.Decode(programPath, string(r.Bytes), settings.Encoding)
	if err != nil {
		return "", err
	}
	return file.Text, nil
}
