import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

/** What a search for the program gave: its absolute path, or why there is none. */
export type Search = { readonly binary: string } | { readonly problem: string };

/**
 * Finds the pascalc program. The result is always an absolute path, because Windows
 * would look for a bare name in the workspace's own folder first.
 */
export function findBinary(): Search {
  // VS Code leaves out the workspace's own value of this setting until the workspace is trusted.
  const chosen = vscode.workspace.getConfiguration("pascalc").get("path", "").replace(/^~(?=[/\\])/, os.homedir());
  if (chosen === "") {
    const binary = usualPlaces().find(isProgram);
    return binary === undefined
      ? { problem: "The pascalc program is not found. Install the extension for your system, which has it inside, or give its full path in the setting 'pascalc.path'." }
      : { binary };
  }
  const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  const binary = folder === undefined ? chosen : path.resolve(folder, chosen);
  return isProgram(binary)
    ? { binary }
    : { problem: `The setting 'pascalc.path' is '${chosen}', but no program is there. Give the full path of pascalc, or clear the setting.` };
}

function usualPlaces(): string[] {
  const name = process.platform === "win32" ? "pascalc.exe" : "pascalc";
  const goFolder = process.env.GOBIN ?? path.join(process.env.GOPATH ?? path.join(os.homedir(), "go"), "bin");
  const ownFolder = path.join(__dirname, "bin"); // Only the extension for one system has it.
  return [ownFolder, ...(process.env.PATH ?? "").split(path.delimiter), goFolder].map((folder) => path.join(folder, name));
}

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return path.isAbsolute(file) && fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
