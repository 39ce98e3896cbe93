// Package lsp is the language server.
//
// It handles one message at a time, and always analyses the latest text of a
// document. So a result for an older version can never follow a newer one.
package lsp

import (
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/heap"
)

// ErrNoShutdown is the error for a client that exits or dies without a 'shutdown'.
var ErrNoShutdown = errors.New("the client went without 'shutdown'")

// Options say how to serve.
type Options struct {
	Flags   config.Choices // they outweigh pascalc.json
	Version string
	// ClientProcess, unless it is 0, is the process whose end is the server's too.
	ClientProcess int
}

type phase uint8

const (
	starting phase = iota
	running
	shutDown
)

type server struct {
	Options
	out       io.Writer
	failure   error // of writing, which ends the server
	phase     phase
	client    capabilities
	encoding  encoding
	processes []int    // of the client
	folders   []string // of the editor's workspace
	requests  int64    // how many have been sent to the client
	lastShown string
	explained map[diag.Code]uri.URI

	documents map[uri.URI]*document
	edited    []string        // the paths of the files whose new text the workspace has not heard of
	stale     []*document     // whose diagnostics have not been published
	closed    bool            // a document has been closed since the last were published
	published map[string]bool // the paths of the files that are not open, but show diagnostics

	// What has been read from the disk. It is all dropped together; see forget.
	workspace *analysis.Workspace
	settings  *config.Finder
	stamps    map[string]stamp
	index     map[string]indexEntry
}

// pollInterval is how often the server looks whether its client lives, and its files are as they were.
const pollInterval = time.Second

// Serve speaks LSP until the client says 'exit' or dies, or the input ends.
func Serve(in io.Reader, out io.Writer, options Options) error {
	s := &server{Options: options, out: out, documents: map[uri.URI]*document{}, published: map[string]bool{}, index: map[string]indexEntry{}}
	s.explained = map[diag.Code]uri.URI{}
	s.forget()
	s.follow(options.ClientProcess)
	heap.Expect(0)
	frames := make(chan []byte, 64)
	go readFrames(in, frames)
	poll := time.NewTicker(pollInterval)
	defer poll.Stop()
	for s.failure == nil {
		select {
		case frame, more := <-frames:
			if !more {
				s.publishStale()
				return s.failure
			} else if exit := s.receive(frame); exit {
				return s.exit()
			}
		case <-poll.C:
			for _, id := range s.processes {
				if !isAlive(id) {
					return s.exit()
				}
			}
			s.lookAtDisk()
		}
		if len(frames) == 0 { // else more typing may be waiting
			s.publishStale()
		}
	}
	return s.failure
}

func (s *server) exit() error {
	if s.phase == shutDown {
		return nil
	}
	s.publishStale()
	return ErrNoShutdown
}

// follow has the server end with a process. One that cannot be seen from here, as from inside a container, is ignored.
func (s *server) follow(id int) {
	if id > 0 && isAlive(id) {
		s.processes = append(s.processes, id)
	}
}

func isAlive(id int) bool {
	process, err := os.FindProcess(id)
	if err != nil {
		return false
	}
	defer process.Release()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone) // signal 0 only asks
}

// receive handles one message, and reports whether it is 'exit'.
func (s *server) receive(frame []byte) (exit bool) {
	message, err := jsonrpc2.DecodeMessage(frame)
	if err != nil {
		s.reply(jsonrpc2.ID{}, nil, jsonrpc2.NewError(jsonrpc2.ParseError, "this is not a JSON-RPC message"))
	}
	switch m := message.(type) {
	case *jsonrpc2.Call:
		result, err := s.dispatch(m.Method(), m.Params())
		s.reply(m.ID(), result, err)
	case *jsonrpc2.Notification:
		if m.Method() == protocol.MethodExit {
			return true
		}
		if _, err := s.dispatch(m.Method(), m.Params()); err != nil && handlerOf(m.Method()) != nil && s.phase == running {
			s.send(notification(protocol.MethodWindowLogMessage, &protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: err.Error()}))
		}
	}
	return false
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

// handlerOf returns nil for a method that is not served.
func handlerOf(method string) handler {
	switch method {
	case protocol.MethodInitialize:
		return handle((*server).initialize)
	case protocol.MethodInitialized:
		return handle((*server).watchFiles)
	case protocol.MethodShutdown:
		return handle((*server).shutdown)
	case protocol.MethodTextDocumentDidOpen:
		return handle((*server).didOpen)
	case protocol.MethodTextDocumentDidChange:
		return handle((*server).didChange)
	case protocol.MethodTextDocumentDidSave:
		return handle((*server).didSave)
	case protocol.MethodTextDocumentDidClose:
		return handle((*server).didClose)
	case protocol.MethodWorkspaceDidChangeWatchedFiles:
		return handle((*server).didChangeFiles)
	case protocol.MethodWorkspaceDidChangeWorkspaceFolders:
		return handle((*server).didChangeFolders)
	case protocol.MethodTextDocumentCodeAction:
		return handle((*server).codeActions)
	case protocol.MethodWorkspaceExecuteCommand:
		return handle((*server).executeCommand)
	case protocol.MethodTextDocumentFormatting:
		return handle((*server).formatting)
	case protocol.MethodTextDocumentRangeFormatting:
		return handle((*server).rangeFormatting)
	case protocol.MethodTextDocumentOnTypeFormatting:
		return handle((*server).indentOnType)
	case protocol.MethodTextDocumentInlayHint:
		return handle((*server).inlayHints)
	case protocol.MethodTextDocumentImplementation:
		return handle((*server).implementation)
	case languageMethod:
		return handle((*server).language)
	case protocol.MethodTextDocumentHover:
		return handle((*server).hover)
	case protocol.MethodTextDocumentSignatureHelp:
		return handle((*server).signatureHelp)
	case protocol.MethodTextDocumentCompletion:
		return handle((*server).completion)
	case protocol.MethodTextDocumentDefinition, protocol.MethodTextDocumentDeclaration:
		return handle((*server).definition)
	case protocol.MethodTextDocumentReferences:
		return handle((*server).references)
	case protocol.MethodTextDocumentDocumentHighlight:
		return handle((*server).highlights)
	case protocol.MethodTextDocumentPrepareRename:
		return handle((*server).prepareRename)
	case protocol.MethodTextDocumentRename:
		return handle((*server).rename)
	case protocol.MethodTextDocumentDocumentSymbol:
		return handle((*server).documentSymbols)
	case protocol.MethodWorkspaceSymbol:
		return handle((*server).workspaceSymbols)
	case protocol.MethodTextDocumentFoldingRange:
		return handle((*server).foldingRanges)
	case protocol.MethodTextDocumentSemanticTokensFull, protocol.MethodTextDocumentSemanticTokensRange:
		return handle((*server).semanticTokens)
	}
	return nil
}

func (s *server) dispatch(method string, params []byte) ([]byte, error) {
	switch initializing := method == protocol.MethodInitialize; {
	case s.phase == starting && !initializing:
		return nil, jsonrpc2.NewError(jsonrpc2.Code(protocol.ErrorCodesServerNotInitialized), "'initialize' must come first")
	case s.phase == shutDown, s.phase == running && initializing:
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "%q comes too late", method)
	case handlerOf(method) == nil:
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "unknown method %q", method)
	}
	if method != protocol.MethodTextDocumentDidChange {
		s.lookAtDisk()
		s.publishStale()
	}
	return s.guard(handlerOf(method), method, params)
}

// guard turns a panic into the answer to one message.
func (s *server) guard(h handler, method string, params []byte) (result []byte, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "internal error in %s: %v", method, fault)
		}
	}()
	return h(s, params)
}

func (s *server) shutdown(*none) (none, error) {
	s.phase = shutDown
	return nil, nil
}

func (s *server) reply(id jsonrpc2.ID, result []byte, err error) {
	s.send(jsonrpc2.AppendResponse(nil, id, result, err))
}

// refusal is the answer to a request that is well formed, but cannot be granted.
func refusal(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), format, args...)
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

// request asks something of the client. The answer does not matter to the server.
func (s *server) request(method string, params []byte) {
	s.requests++
	s.send(jsonrpc2.AppendCall(nil, jsonrpc2.NewNumberID(s.requests), method, params))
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
