import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { EditorState, StateEffect, StateField, Transaction, type Extension } from "@codemirror/state";
import {
  Decoration,
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type DecorationSet,
} from "@codemirror/view";
import { complain } from "./notices";
import type { Span } from "./protocol";
import { longestText } from "./state";

/** Stretches of text with a class each. They move with the text until they are set anew. */
class Layer {
  private readonly effect = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, change) =>
      change.effects.find((e): e is StateEffect<DecorationSet> => e.is(this.effect))?.value ?? old.map(change.changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set<S extends Span>(view: EditorView, spans: S[], classOf: (span: S) => string): void {
    const inText = spans.filter((span) => span.from < span.to && span.to <= view.state.doc.length);
    const ranges = inText.map((span) => Decoration.mark({ class: classOf(span) }).range(span.from, span.to));
    view.dispatch({ effects: this.effect.of(Decoration.set(ranges, true)) });
  }
}

const colours = new Layer();
const marks = new Layer();

const limit = EditorState.transactionFilter.of((change) => {
  if (change.newDoc.length <= longestText) {
    return change;
  }
  complain(
    `The playground takes at most ${longestText.toLocaleString("en")} characters in a file, so the text is as it was.`,
  );
  return [];
});

/** One of the three texts. */
export class Editor {
  readonly view: EditorView;

  constructor(label: string, more: Extension) {
    this.view = new EditorView({
      extensions: [
        more,
        lineNumbers(),
        lintGutter(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        drawSelection(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        colours.field,
        marks.field, // The later layer is the outer one, so a mark is drawn in one piece.
        limit,
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** Changes only the part that differs, so that the cursor stays. Ctrl+Z brings the old text back. */
  replace(text: string, isUndoable = true): void {
    const old = this.text;
    const next = text.replace(/\r\n?/g, "\n");
    const shorter = Math.min(old.length, next.length);
    let before = 0;
    while (before < shorter && old[before] === next[before]) {
      before++;
    }
    let after = 0;
    while (before + after < shorter && old.at(-1 - after) === next.at(-1 - after)) {
      after++;
    }
    const changes = { from: before, to: old.length - after, insert: next.slice(before, next.length - after) };
    this.view.dispatch({ changes, annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(isUndoable)] });
  }

  colour(spans: (Span & { class: string })[]): void {
    colours.set(this.view, spans, (span) => `is-${span.class}`);
  }

  /** Marks what is pointed at on the other side, and scrolls to the first of it. */
  mark(spans: Span[]): void {
    marks.set(this.view, spans, () => "marked");
    const first = spans[0];
    // On a narrow screen the editor is above the view, and scrolling to it would take the view away.
    const isBeside = this.view.dom.getBoundingClientRect().right < innerWidth * 0.75;
    if (first && first.from < first.to && isBeside) {
      this.view.dispatch({ effects: EditorView.scrollIntoView(this.within(first.from)) });
    }
  }

  moveCursor(offset: number): void {
    this.view.dispatch({ selection: { anchor: this.within(offset) }, scrollIntoView: true });
  }

  private within(offset: number): number {
    return Math.min(offset, this.view.state.doc.length);
  }
}
