package lsp

import (
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// initializeParams holds what the server heeds of the client's first message.
type initializeParams struct {
	ProcessID    int                        `json:"processId"`
	RootURI      string                     `json:"rootUri"`
	Folders      []protocol.WorkspaceFolder `json:"workspaceFolders"`
	Capabilities capabilities               `json:"capabilities"`
}

// capabilities say what the client understands. The zero value is the least that the protocol allows.
type capabilities struct {
	General struct {
		Encodings []protocol.PositionEncodingKind `json:"positionEncodings"`
	} `json:"general"`
	Workspace struct {
		WatchedFiles struct {
			Dynamic bool `json:"dynamicRegistration"`
		} `json:"didChangeWatchedFiles"`
		Symbol symbolSupport `json:"symbol"`
	} `json:"workspace"`
	Document struct {
		Diagnostics struct {
			Related bool                             `json:"relatedInformation"`
			Links   bool                             `json:"codeDescriptionSupport"`
			Tags    valueSet[protocol.DiagnosticTag] `json:"tagSupport"`
		} `json:"publishDiagnostics"`
		Hover struct {
			Formats markupKinds `json:"contentFormat"`
		} `json:"hover"`
		Completion struct {
			Item struct {
				Snippets bool `json:"snippetSupport"`
			} `json:"completionItem"`
			Kinds valueSet[protocol.CompletionItemKind] `json:"completionItemKind"`
		} `json:"completion"`
		Signature struct {
			Information struct {
				Parameter struct {
					Offsets bool `json:"labelOffsetSupport"`
				} `json:"parameterInformation"`
			} `json:"signatureInformation"`
		} `json:"signatureHelp"`
		Symbol     symbolSupport `json:"documentSymbol"`
		CodeAction struct {
			Literals  *struct{} `json:"codeActionLiteralSupport"`
			Preferred bool      `json:"isPreferredSupport"`
		} `json:"codeAction"`
		Rename struct {
			Prepare bool `json:"prepareSupport"`
		} `json:"rename"`
		Folding struct {
			Limit int `json:"rangeLimit"`
		} `json:"foldingRange"`
	} `json:"textDocument"`
}

type symbolSupport struct {
	Hierarchical bool                          `json:"hierarchicalDocumentSymbolSupport"`
	Kinds        valueSet[protocol.SymbolKind] `json:"symbolKind"`
}

// valueSet lists the values of some enumeration that the client knows.
type valueSet[T comparable] struct {
	Values []T `json:"valueSet"`
}

// choose returns a value that came late to the protocol if the client knows it, and else an old one.
func (set valueSet[T]) choose(late, old T) T {
	if slices.Contains(set.Values, late) {
		return late
	}
	return old
}

// markupKinds are in the order that the client prefers them.
type markupKinds []protocol.MarkupKind

func (kinds markupKinds) isMarkdown() bool {
	return len(kinds) > 0 && kinds[0] == protocol.MarkupKindMarkdown
}

func (s *server) initialize(p *initializeParams) (*protocol.InitializeResult, error) {
	s.phase, s.client, s.encoding = running, p.Capabilities, encoding(protocol.PositionEncodingKindUTF16)
	for _, offered := range slices.Backward(s.client.General.Encodings) {
		if offered == protocol.PositionEncodingKindUTF8 || offered == protocol.PositionEncodingKindUTF16 || offered == protocol.PositionEncodingKindUTF32 {
			s.encoding = encoding(offered)
		}
	}
	s.follow(p.ProcessID)
	if root, err := uri.Parse(p.RootURI); err == nil && p.RootURI != "" && p.Folders == nil {
		p.Folders = []protocol.WorkspaceFolder{{URI: root}}
	}
	s.didChangeFolders(&protocol.DidChangeWorkspaceFoldersParams{Event: protocol.WorkspaceFoldersChangeEvent{Added: p.Folders}})

	const yes = protocol.Boolean(true)
	offer := protocol.ServerCapabilities{
		PositionEncoding:       protocol.PositionEncodingKind(s.encoding),
		TextDocumentSync:       &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes},
		CompletionProvider:     &protocol.CompletionOptions{TriggerCharacters: []string{"."}},
		SignatureHelpProvider:  &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", ","}},
		SemanticTokensProvider: &protocol.SemanticTokensOptions{Legend: legend, Full: yes, Range: yes},
		ExecuteCommandProvider: protocol.ExecuteCommandOptions{Commands: []string{applyCommand}},
		Workspace:              &protocol.WorkspaceOptions{WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes}},

		HoverProvider: yes, DefinitionProvider: yes, ReferencesProvider: yes, RenameProvider: yes, DocumentHighlightProvider: yes,
		DocumentSymbolProvider: yes, WorkspaceSymbolProvider: yes, CodeActionProvider: yes, FoldingRangeProvider: yes, DocumentFormattingProvider: yes,
		DeclarationProvider: yes, ImplementationProvider: yes, DocumentRangeFormattingProvider: yes, InlayHintProvider: yes,

		DocumentOnTypeFormattingProvider: protocol.DocumentOnTypeFormattingOptions{FirstTriggerCharacter: indentTriggers[0], MoreTriggerCharacter: indentTriggers[1:]},
	}
	if s.client.Document.Rename.Prepare {
		offer.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	if s.client.Document.CodeAction.Literals != nil {
		offer.CodeActionProvider = &protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix, fixAllKind}}
	}
	return &protocol.InitializeResult{ServerInfo: protocol.ServerInfo{Name: "pascalc", Version: protocol.NewOptional(s.Version)}, Capabilities: offer}, nil
}
