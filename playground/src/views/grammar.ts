import { counted, html, type Child } from "../dom";
import type { GrammarName, Rule } from "../protocol";
import type { Source, View } from "./view";

function drawSymbols(symbols: string[], nonterminals: Set<string>): Child[] {
  return symbols.flatMap((symbol) => {
    const isToken = !nonterminals.has(symbol) && symbol !== "ε";
    return [html("span", { class: isToken ? "terminal" : "nonterminal" }, symbol.replace(/^"(.+)"$/, "$1")), " "];
  });
}

function drawRule(rule: Rule, nonterminals: Set<string>): HTMLElement {
  const line = (title: string, symbols: string[], kind: string): HTMLElement[] => [
    html("dt", { class: kind }, title),
    html("dd", { class: kind }, ...drawSymbols(symbols, nonterminals)),
  ];
  const lines = [
    ...rule.alternatives.flatMap((right, i) => line(i === 0 ? "→" : "|", right, "production")),
    ...line("FIRST", rule.first, "set"),
    ...line("FOLLOW", rule.follow, "set"),
    ...(rule.conflicts.length > 0 ? line("CONFLICT", rule.conflicts, "set conflict") : []),
  ];
  return html("div", { class: "rule" }, html("h3", {}, rule.name), html("dl", {}, ...lines));
}

export class GrammarView implements View {
  readonly element = html("div", { class: "view rules", role: "group", tabindex: 0, "aria-label": "Rules" });
  private drawn = "";

  constructor(private readonly source: Source) {}

  async update(grammar: GrammarName): Promise<string> {
    const rules = await this.source.ask("grammar", { grammar });
    const key = JSON.stringify(rules);
    if (key !== this.drawn) {
      // Most edits leave the grammar as it is, and the reader's place in it too.
      const nonterminals = new Set(rules.map((rule) => rule.name));
      this.element.replaceChildren(...rules.map((rule) => drawRule(rule, nonterminals)));
      this.drawn = key;
    }
    const conflicts = rules.filter((rule) => rule.conflicts.length > 0).length;
    if (conflicts === 0) {
      return "This grammar is LL(1): the next token always chooses the production.";
    }
    return `In ${counted(conflicts, "rule")} of ${rules.length}, the next token alone does not choose the production. Those are marked CONFLICT.`;
  }
}
