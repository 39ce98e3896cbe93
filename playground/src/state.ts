// What a link holds, and what survives a reload.

import { fileNames, grammarNames, type GrammarName, type Sources } from "./protocol";

export const viewTitles = {
  tokens: "Tokens",
  parse: "Parse tree",
  syntax: "Syntax tree",
  symbols: "Symbols",
  grammar: "Grammar",
};
export type ViewName = keyof typeof viewTitles;

export interface State extends Sources {
  view: ViewName;
  grammar: GrammarName;
}

/** The most characters that each text may have. */
export const longestText = 250_000;
/** The most characters that a link's fragment may have. */
const longestLink = 100_000;

const linkPrefix = "#v1=";

function isState(value: unknown): value is State {
  const fields = Object(value) as Record<string, unknown>;
  const isText = (text: unknown): boolean => typeof text === "string" && text.length <= longestText;
  const hasView = Object.keys(viewTitles).some((name) => name === fields.view);
  const hasGrammar = grammarNames.some((name) => name === fields.grammar);
  return fileNames.every((name) => isText(fields[name])) && hasView && hasGrammar;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** Returns the fragment of a link to a state: its JSON, deflated, in base 64. */
export async function fragmentOf(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const digits = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  const fragment = linkPrefix + digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (fragment.length > longestLink) {
    throw new Error("This program is too long for a link. Save it as a file instead.");
  }
  return fragment;
}

export async function stateOf(fragment: string): Promise<State> {
  const tooLarge = new Error("This link holds more than the playground takes, so it was not opened.");
  if (fragment.length > longestLink) {
    throw tooLarge;
  }
  // A short link can unpack to gigabytes. JSON takes at most six bytes for a character.
  let room = fileNames.length * longestText * 6;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      room -= chunk.length;
      if (room < 0) {
        throw tooLarge;
      }
      next.enqueue(chunk);
    },
  });
  let state: unknown;
  try {
    const digits = fragment.slice(linkPrefix.length).replaceAll("-", "+").replaceAll("_", "/");
    const packed = new Blob([Uint8Array.from(atob(digits), (byte) => byte.charCodeAt(0))]);
    state = await new Response(
      packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
    ).json();
  } catch {
    state = undefined;
  }
  if (room < 0) {
    throw tooLarge;
  }
  if (!fragment.startsWith(linkPrefix) || !isState(state)) {
    throw new Error("This link is damaged, so it was not opened. Perhaps its end was cut off.");
  }
  return state;
}

/** The name of a language from the menu is kept too, so that a teacher's later changes reach it. */
export interface Kept extends State {
  language?: string;
  file?: string;
}

// Each playground of a site has its own.
const storageKey = `pascalc ${new URL(".", location.href).pathname}`;

/** Keeps a state for the next visit, and reports whether the browser allowed that. */
export function keep(state: Kept): boolean {
  try {
    localStorage.setItem(storageKey, JSON.stringify(state));
    return true;
  } catch {
    return false;
  }
}

export function kept(): Kept | undefined {
  try {
    const state: unknown = JSON.parse(localStorage.getItem(storageKey) ?? "null");
    return isState(state) ? state : undefined;
  } catch {
    return undefined;
  }
}
