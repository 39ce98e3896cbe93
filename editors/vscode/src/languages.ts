import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

/** What the server says of a file's language. A kind of comment that the language lacks is empty. */
interface Language {
  readonly hasOwnExtension: boolean;
  readonly lineComment: string;
  readonly blockComment: readonly [] | readonly [string, string];
}

/** Opens a course's own files as Pascal, and toggles comments with the marks of the active file's language. */
export function followLanguages(client: LanguageClient): vscode.Disposable {
  let comments: vscode.Disposable | undefined;
  const seen = new WeakSet<vscode.TextDocument>();

  async function follow(): Promise<void> {
    const document = vscode.window.activeTextEditor?.document;
    if (document === undefined || !["file", "untitled"].includes(document.uri.scheme)) {
      return;
    }
    const language = await client.sendRequest<Language>("pascalc/language", { uri: document.uri.toString() });
    if (language.hasOwnExtension && !seen.has(document)) {
      seen.add(document); // Only once, so that the user may choose another language.
      await vscode.languages.setTextDocumentLanguage(document, "pascal");
    }
    if (document === vscode.window.activeTextEditor?.document) {
      comments?.dispose();
      comments = vscode.languages.setLanguageConfiguration("pascal", { comments: commentRule(language) });
    }
  }

  // A request fails only if the server has gone, or is too old to know it. The static marks then stay.
  const update = (): void => void follow().catch(() => undefined);
  update();
  return vscode.Disposable.from(vscode.window.onDidChangeActiveTextEditor(update), { dispose: () => void comments?.dispose() });
}

function commentRule({ lineComment, blockComment }: Language): vscode.CommentRule {
  return {
    lineComment: lineComment === "" ? undefined : lineComment,
    blockComment: blockComment.length === 0 ? undefined : [...blockComment],
  };
}
