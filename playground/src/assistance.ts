// Hover and completion, as extensions of CodeMirror.

import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import { html } from "./dom";
import type { Ask } from "./protocol";

// A question fails only where the check does, and the list of problems says why.
const nothing = (): null => null;

async function hover(ask: Ask, offset: number): Promise<Tooltip | null> {
  const about = await ask("hover", { offset }).catch(nothing);
  if (about === null) {
    return null;
  }
  const dom = html(
    "div",
    { class: "hover" },
    html("code", {}, about.heading),
    html("p", {}, about.text),
    html("small", {}, about.kind),
  );
  return { pos: about.from, end: about.to, above: true, create: () => ({ dom }) };
}

async function complete(ask: Ask, context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/\w+|[\w\])^]\./)) {
    return null;
  }
  const found = await ask("complete", { offset: context.pos }).catch(nothing);
  if (found === null) {
    return null;
  }
  const typed = context.state.sliceDoc(found.from, context.pos).toLowerCase();
  const fitting = found.options.filter((option) => option.label.toLowerCase().startsWith(typed));
  // The checker has put them in order, and CodeMirror's own filter would sort them again.
  const options = fitting.map(({ label, heading, text }) => ({ label, detail: heading, info: text || undefined }));
  return { from: found.from, filter: false, options };
}

export function assistance(ask: Ask): Extension {
  return [
    hoverTooltip((_view, offset) => hover(ask, offset)),
    autocompletion({ override: [(context) => complete(ask, context)], defaultKeymap: false, icons: false }),
    // Enter always gives a new line. Tab takes a completion, and else leaves the editor.
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      ...completionKeymap.filter((binding) => binding.key !== "Enter"),
    ]),
  ];
}
