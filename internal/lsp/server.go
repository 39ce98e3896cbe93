// Package lsp is the language server.
//
// It handles one message at a time, and always analyses the latest text of a
// document. So a result for an older version can never follow a newer one.
package lsp

import (
	"errors"
	"fmt"
	"io"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/internal/config"
	"pascalc/internal/heap"
)

// ErrNoShutdown is the error for an 'exit' that no 'shutdown' came before.
var ErrNoShutdown = errors.New("the client sent 'exit' without 'shutdown'")

type phase uint8

const (
	starting phase = iota
	running
	shutDown
)

type server struct {
	out       io.Writer
	failure   error // of writing, which ends the server
	flags     config.Choices
	version   string
	phase     phase
	documents map[uri.URI]*document
	stale     []*document // whose diagnostics have not been published
	closed    bool        // a document has been closed since the last were published
	lastShown string
	published map[string]bool // the paths of the files that are not open, but show diagnostics
}

// Serve speaks LSP until the client says 'exit' or its input ends. The flags
// outweigh pascalc.json.
func Serve(in io.Reader, out io.Writer, flags config.Choices, version string) error {
	s := &server{out: out, flags: flags, version: version, documents: map[uri.URI]*document{}, published: map[string]bool{}}
	heap.Expect(0)
	frames := make(chan []byte, 64)
	go readFrames(in, frames)
	for frame := range frames {
		message, err := jsonrpc2.DecodeMessage(frame)
		if err != nil {
			s.reply(jsonrpc2.ID{}, nil, jsonrpc2.NewError(jsonrpc2.ParseError, "this is not a JSON-RPC message"))
		}
		switch m := message.(type) {
		case *jsonrpc2.Call:
			result, err := s.dispatch(m.Method(), m.Params())
			s.reply(m.ID(), result, err)
		case *jsonrpc2.Notification:
			if m.Method() == protocol.MethodExit && s.phase == shutDown {
				return nil
			} else if m.Method() == protocol.MethodExit {
				s.publishStale()
				return ErrNoShutdown
			}
			if _, err := s.dispatch(m.Method(), m.Params()); err != nil && handlers[m.Method()] != nil && s.phase == running {
				s.send(notification(protocol.MethodWindowLogMessage, &protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: err.Error()}))
			}
		}
		if len(frames) == 0 { // else more typing may be waiting
			s.publishStale()
		}
		if s.failure != nil {
			return s.failure
		}
	}
	s.publishStale()
	return s.failure
}

// handler decodes the parameters of one method, and encodes its result.
type handler func(s *server, params []byte) (result []byte, err error)

// none is the parameters or the result of a method that has none.
type none *struct{}

func handle[Params, Result any](method func(*server, *Params) (Result, error)) handler {
	return func(s *server, raw []byte) ([]byte, error) {
		var params Params
		if len(raw) > 0 {
			if err := protocol.Unmarshal(raw, &params); err != nil {
				return nil, jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
			}
		}
		result, err := method(s, &params)
		if err != nil {
			return nil, err
		}
		return protocol.Marshal(result)
	}
}

var handlers = map[string]handler{
	protocol.MethodInitialize:                 handle((*server).initialize),
	protocol.MethodShutdown:                   handle((*server).shutdown),
	protocol.MethodTextDocumentDidOpen:        handle((*server).didOpen),
	protocol.MethodTextDocumentDidChange:      handle((*server).didChange),
	protocol.MethodTextDocumentDidSave:        handle((*server).didSave),
	protocol.MethodTextDocumentDidClose:       handle((*server).didClose),
	protocol.MethodTextDocumentCodeAction:     handle((*server).codeActions),
	protocol.MethodTextDocumentHover:          handle((*server).hover),
	protocol.MethodTextDocumentDefinition:     handle((*server).definition),
	protocol.MethodTextDocumentReferences:     handle((*server).references),
	protocol.MethodTextDocumentRename:         handle((*server).rename),
	protocol.MethodTextDocumentDocumentSymbol: handle((*server).documentSymbols),
	protocol.MethodTextDocumentCompletion:     handle((*server).completion),
}

func (s *server) dispatch(method string, params []byte) (result []byte, err error) {
	if method != protocol.MethodTextDocumentDidChange {
		s.publishStale()
	}
	defer func() {
		if fault := recover(); fault != nil {
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "internal error in %s: %v", method, fault)
		}
	}()
	switch initializing := method == protocol.MethodInitialize; {
	case s.phase == starting && !initializing:
		return nil, jsonrpc2.NewError(jsonrpc2.Code(protocol.ErrorCodesServerNotInitialized), "'initialize' must come first")
	case s.phase == shutDown, s.phase == running && initializing:
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "%q comes too late", method)
	case handlers[method] == nil:
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "unknown method %q", method)
	}
	return handlers[method](s, params)
}

func (s *server) reply(id jsonrpc2.ID, result []byte, err error) {
	s.send(jsonrpc2.AppendResponse(nil, id, result, err))
}

type notice interface {
	*protocol.PublishDiagnosticsParams | *protocol.ShowMessageParams | *protocol.LogMessageParams
}

func notification[N notice](method string, params N) []byte {
	raw, err := protocol.Marshal(params)
	if err != nil {
		return notification(protocol.MethodWindowLogMessage, &protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: fmt.Sprintf("%+q", err)})
	}
	return jsonrpc2.AppendNotification(nil, method, raw)
}

func (s *server) send(body []byte) {
	if s.failure == nil {
		s.failure = writeFrame(s.out, body)
	}
}

// show tells the user of a problem, unless it is the one last shown.
func (s *server) show(problem string) {
	if problem != s.lastShown {
		s.lastShown = problem
		s.send(notification(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: protocol.MessageTypeError, Message: "pascalc: " + problem}))
	}
}

// initialize ignores the client's capabilities: all that is offered is in the base protocol.
func (s *server) initialize(*struct{}) (*protocol.InitializeResult, error) {
	s.phase = running
	const yes = protocol.Boolean(true)
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "pascalc", Version: protocol.NewOptional(s.version)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync:   &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes},
			CompletionProvider: &protocol.CompletionOptions{TriggerCharacters: []string{"."}},
			HoverProvider:      yes, DefinitionProvider: yes, ReferencesProvider: yes, RenameProvider: yes,
			DocumentSymbolProvider: yes, CodeActionProvider: yes,
		},
	}, nil
}

func (s *server) shutdown(*none) (none, error) {
	s.phase = shutDown
	return nil, nil
}
