import type { Answers, FromWorker, Question, Request, ToWorker } from "./protocol";

/** How long a question may take, in milliseconds, before its worker counts as stuck. */
const patience = 10_000;

/** Downloads and compiles the Go half. */
export async function loadChecker(size: number, onProgress: (share: number) => void): Promise<WebAssembly.Module> {
  const response = await fetch("pascalc.wasm.gz");
  if (!response.ok || response.body === null) {
    throw new Error(`The checker could not be loaded: the server said ${response.status}.`);
  }
  let loaded = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      loaded += chunk.length;
      onProgress(loaded / size);
      next.enqueue(chunk);
    },
  });
  const file = await new Response(response.body.pipeThrough(counter)).blob();
  // Some hosts declare the compression, and then the browser has undone it already.
  const isCompressed = (await file.slice(0, 1).text()) === "\x1f";
  const stream = isCompressed ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream();
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/** A worker that answers one question at a time. If it crashes or hangs, a new one takes its place. */
export class Checker {
  private worker: Worker;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly name: string,
    private readonly onRestart: () => void,
  ) {
    this.worker = this.start();
  }

  async ask<Q extends Question>(question: Q, request: Request): Promise<Answers[Q]> {
    const message = { question, request: JSON.stringify(request) };
    const replied = this.turn.then(async () => (await this.send(message)) ?? (await this.send(message)));
    this.turn = replied;
    const reply = await replied;
    if (reply === null) {
      throw new Error("The checker failed twice on this text. It may be nested too deeply for a browser.");
    }
    const parsed = JSON.parse(reply) as { answer: Answers[Q] } | { refusal: string };
    if ("refusal" in parsed) {
      throw new Error(parsed.refusal);
    }
    return parsed.answer;
  }

  private start(): Worker {
    const worker = new Worker("worker.js", { name: this.name });
    worker.postMessage(this.module);
    return worker;
  }

  private async send(message: ToWorker): Promise<FromWorker> {
    let timer: number | undefined;
    const reply = await new Promise<FromWorker>((resolve) => {
      timer = window.setTimeout(() => resolve(null), patience);
      this.worker.onmessage = (event: MessageEvent<FromWorker>) => resolve(event.data);
      this.worker.onerror = (event) => {
        event.preventDefault();
        resolve(null);
      };
      this.worker.postMessage(message);
    });
    clearTimeout(timer);
    if (reply === null) {
      this.worker.terminate();
      this.worker = this.start();
      this.onRestart();
    }
    return reply;
  }
}

/** Returns a function that starts a task. Calls that come while it runs lead to just one more run. */
export function coalesced(task: () => Promise<void>): () => void {
  let isRunning = false;
  let isWanted = false;
  const run = (): void => {
    isWanted = isRunning;
    if (isRunning) {
      return;
    }
    isRunning = true;
    void task().finally(() => {
      isRunning = false;
      if (isWanted) {
        run();
      }
    });
  };
  return run;
}
