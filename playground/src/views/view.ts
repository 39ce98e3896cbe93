import type { Ask, GrammarName, Span } from "../protocol";

/** What a view needs of the program on the left. */
export interface Source {
  ask: Ask;
  mark(spans: Span[]): void;
  cursor(): number;
  moveCursor(offset: number): void;
}

/** What one stage made of the program. */
export interface View {
  readonly element: HTMLElement;
  /** Asks about the program again. It returns a note for the reader, or "". */
  update(grammar: GrammarName): Promise<string>;
  /** Marks what the cursor is in, if the view is one of the text. */
  follow?(offset: number): void;
}

/**
 * Returns the number of the item that an offset is in, or -1. The shortest span wins, and of equals the last.
 * Just after a word, the cursor still counts as in it, unless another begins there.
 */
export function itemAt<Item>(items: Item[], offset: number, spansOf: (item: Item) => Span[]): number {
  let best = -1;
  let least = Infinity;
  const penaltyForEnd = 20; // More than the length of most tokens, and less than that of most statements.
  items.forEach((item, i) => {
    for (const { from, to } of spansOf(item)) {
      const cost = to - from + (offset === to ? penaltyForEnd : 0);
      const touches = from < to && from <= offset && offset <= to;
      if (touches && cost <= least) {
        best = i;
        least = cost;
      }
    }
  });
  return best;
}
