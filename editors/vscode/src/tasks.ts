import * as vscode from "vscode";
import { findBinary } from "./binary";

/** Offers the build tasks, which check the open file or a whole folder. */
export const taskProvider: vscode.TaskProvider = {
  provideTasks: () =>
    (vscode.workspace.workspaceFolders ?? [])
      .flatMap((folder) => [
        checkTask({ type: "pascalc", path: "${file}" }, folder, "check this file"),
        checkTask({ type: "pascalc", path: "${workspaceFolder}" }, folder, "check this folder"),
      ])
      .filter((task) => task !== undefined),
  resolveTask: (task) => checkTask(task.definition, task.scope ?? vscode.TaskScope.Workspace, task.name),
};

function checkTask(definition: vscode.TaskDefinition, scope: vscode.WorkspaceFolder | vscode.TaskScope, name: string): vscode.Task | undefined {
  const found = findBinary();
  const path: unknown = definition.path;
  if ("problem" in found || typeof path !== "string") {
    return undefined;
  }
  const run = new vscode.ProcessExecution(found.binary, ["check", "--format=short", "--color=never", "--", path]);
  const task = new vscode.Task(definition, scope, name, "pascalc", run, "$pascalc");
  task.group = vscode.TaskGroup.Build;
  task.presentationOptions = { clear: true };
  return task;
}
