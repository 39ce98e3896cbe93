// What the page asks the Go half, and what that answers. See playground/wasm/internal/session.

/** A stretch of a text, in CodeMirror's offsets. */
export interface Span {
  from: number;
  to: number;
}

export const fileNames = ["program", "settings", "prelude"] as const;
export type FileName = (typeof fileNames)[number];
export type Sources = Record<FileName, string>;

export const grammarNames = ["language", "textbook", "ll1"] as const;
export type GrammarName = (typeof grammarNames)[number];

export interface Request extends Sources {
  offset?: number;
  grammar?: GrammarName;
  code?: string;
  /** A saved file, in base 64. */
  bytes?: string;
}

export interface Problem extends Span {
  line: number;
  column: number;
  inPrelude: boolean;
  severity: "error" | "warning";
  code: string;
  message: string;
  help: string;
  related: { place: string; label: string }[];
  fix: (Span & { insert: string })[];
}

export interface Checked {
  language: string;
  problems: Problem[];
  leftOut: number;
  notes: string[];
}

export interface Token extends Span {
  place: string;
  text: string;
  kind: string;
  class: string;
  code: number;
  index?: number;
  /** Recovery put it in. */
  supposed?: boolean;
}

/** A node comes before its children, so the list is in the order of a leftmost derivation. */
export interface TreeNode extends Span {
  parent: number;
  label: string;
  role?: string;
  detail?: string;
  token?: boolean;
  supposed?: boolean;
}

export interface SymbolRow {
  name: string;
  kind: string;
  type: string;
  value: string;
  line: number;
  /** Its declaration, and then its uses. */
  spans: Span[];
}

export interface Rule {
  name: string;
  alternatives: string[][];
  first: string[];
  follow: string[];
  conflicts: string[];
}

export interface Answers {
  check: Checked;
  colours: (Span & { class: string })[];
  hover: (Span & { heading: string; text: string; kind: string }) | null;
  complete: { from: number; options: { label: string; heading: string; text: string }[] };
  fix: string;
  format: string;
  tokens: { tokens: Token[]; identifiers: string[]; constants: string[]; strings: string[] };
  parse: { nodes: TreeNode[]; note: string };
  syntax: { nodes: TreeNode[]; note: string };
  symbols: { title: string; depth: number; symbols: SymbolRow[] }[];
  grammar: Rule[];
  explain: { severity: string; text: string; dialect: string; wrong: string; right: string };
  decode: string;
}

export type Question = keyof Answers;

/** Asks of the present sources. */
export type Ask = <Q extends Question>(question: Q, more?: Partial<Request>) => Promise<Answers[Q]>;

/** A worker gets the compiled checker first, and then questions. */
export type ToWorker = WebAssembly.Module | { question: Question; request: string };

/** A worker replies with JSON, or with null if the checker has crashed. */
export type FromWorker = string | null;
