import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findBinary } from "./binary";
import { followLanguages } from "./languages";
import { taskProvider } from "./tasks";

let client: LanguageClient | undefined;
let following: vscode.Disposable | undefined;

// Restarts wait for each other, so that two servers never run at once.
let lastRestart: Promise<void> = Promise.resolve();

/** Starts the server, and starts it again whenever the choice of program may have changed. */
export function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("pascalc");
  const restart = (): Promise<void> => (lastRestart = lastRestart.then(deactivate).then(() => start(output)));
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("pascalc.restart", restart),
    vscode.tasks.registerTaskProvider("pascalc", taskProvider),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("pascalc.path") && restart()),
  );
  return restart();
}

/** Stops the server. */
export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  following?.dispose();
  await running?.dispose().catch(() => undefined); // it fails only if the server has gone already
}

async function start(outputChannel: vscode.OutputChannel): Promise<void> {
  const found = findBinary();
  if ("problem" in found) {
    void explain(found.problem);
    return;
  }
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "pascal" }));
  // The build task's problems have this owner too, so the server's replace them once their file is open.
  const diagnosticCollectionName = "pascalc";
  client = new LanguageClient("pascalc", { command: found.binary, args: ["lsp"] }, { documentSelector, outputChannel, diagnosticCollectionName });
  try {
    await client.start();
    following = followLanguages(client);
  } catch {
    void explain(`'${found.binary} lsp' did not start. Check that this is the pascalc program, built for your system.`);
  }
}

async function explain(problem: string): Promise<void> {
  const [openSetting, tryAgain] = ["Open the Setting", "Try Again"];
  const choice = await vscode.window.showErrorMessage(problem, openSetting, tryAgain);
  if (choice === openSetting) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "pascalc.path");
  } else if (choice === tryAgain) {
    await vscode.commands.executeCommand("pascalc.restart");
  }
}
