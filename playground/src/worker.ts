// Runs the Go half, off the page's thread.

import type { FromWorker, Question, ToWorker } from "./protocol";

declare function importScripts(url: string): void;

// wasm_exec.js comes with Go, and defines this.
declare class Go {
  env: Record<string, string>;
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

// The Go half defines this. After a panic it returns nothing.
declare function pascalc(question: Question, request: string): string | undefined;

importScripts("wasm_exec.js");

function take(message: ToWorker): void {
  if (message instanceof WebAssembly.Module) {
    const go = new Go();
    go.env = { GOGC: "400" }; // A collection stops everything here, so let there be fewer.
    void go.run(new WebAssembly.Instance(message, go.importObject));
  } else {
    const reply: FromWorker = pascalc(message.question, message.request) ?? null;
    postMessage(reply);
  }
}

onmessage = (event: MessageEvent<ToWorker>) => take(event.data);
