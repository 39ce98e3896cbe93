import { button, html, type Child } from "../dom";
import type { Canvas } from "./canvas";
import type { Source } from "./view";

// How much of a sentential form is shown, in symbols.
const mostMatched = 6;
const mostToCome = 14;

/** The slider that steps through a leftmost derivation. That expands the nonterminals in the order of the tree's list. */
export class Derivation {
  readonly element: HTMLElement;
  private readonly slider = html("input", { type: "range", min: 0, "aria-label": "Step of the derivation" });
  private readonly count = html("span", { class: "count" });
  private readonly production = html("p", { class: "production" });
  private readonly form = html("p", { class: "form" });
  private steps: number[] = [];

  constructor(
    private readonly source: Source,
    private readonly canvas: Canvas,
  ) {
    const goTo = (step: number): void => {
      this.slider.valueAsNumber = step;
      this.show();
    };
    const controls = html(
      "div",
      { class: "controls" },
      button("Restart", () => goTo(0)),
      button("‹", () => goTo(this.slider.valueAsNumber - 1), { "aria-label": "Step back" }),
      button("›", () => goTo(this.slider.valueAsNumber + 1), { "aria-label": "Step on" }),
      this.slider,
      this.count,
    );
    this.element = html("div", { class: "derivation" }, controls, this.production, this.form);
    this.slider.addEventListener("input", () => this.show());
  }

  /** Goes to the end of the canvas's new tree. */
  reset(): void {
    this.steps = this.canvas.tree.children.flatMap((children, i) => (children.length > 0 ? [i] : []));
    this.slider.max = String(this.steps.length);
    this.slider.valueAsNumber = this.steps.length;
    this.count.textContent = `${this.steps.length} steps`;
    this.production.replaceChildren("The leftmost derivation");
    this.form.replaceChildren("Move the slider to watch the tree grow, one production at a time.");
  }

  private show(): void {
    const { tree } = this.canvas;
    const step = this.slider.valueAsNumber;
    const expanded = this.steps[step - 1] ?? -1;
    // The first token that is not yet matched is the one that a predictive parser chooses by.
    const next = tree.nodes.findIndex((node, i) => i > expanded && node.token);
    this.canvas.grow(expanded, next);
    this.source.mark(tree.nodes.slice(Math.max(next, 0), next + 1));

    const label = (index: number): string => tree.nodes[index]?.label ?? "the end";
    const production =
      step === 0 ? `Start with ${label(0)}` : `${label(expanded)} → ${tree.childrenOf(expanded).map(label).join(" ")}`;
    this.count.textContent = `${step} of ${this.steps.length}`;
    this.slider.ariaValueText = `${step}: ${production}`;
    this.production.replaceChildren(
      html("span", { class: "next" }, "next: ", html("mark", {}, label(next))),
      production,
    );
    this.form.replaceChildren("⇒ ", ...this.sententialForm(expanded));
  }

  /** Returns the leaves of the tree as it stands, round the place that the parser has reached. */
  private sententialForm(expanded: number): Child[] {
    const { tree } = this.canvas;
    const matched: string[] = [];
    const toCome: HTMLElement[] = [];
    for (const [i, node] of tree.nodes.entries()) {
      const isSymbol = node.token ?? tree.childrenOf(i).length > 0; // and not ε
      if (i <= expanded && node.token) {
        matched.push(node.label);
      } else if (i > expanded && node.parent <= expanded && isSymbol && toCome.length <= mostToCome) {
        toCome.push(html("span", { class: node.token ? "terminal" : "nonterminal" }, node.label));
      }
    }
    const before = (matched.length > mostMatched ? "… " : "") + matched.slice(-mostMatched).join(" ");
    const after = toCome.length > mostToCome ? " …" : "";
    return [
      html("span", { class: "matched" }, before),
      ...toCome.slice(0, mostToCome).flatMap((symbol) => [" ", symbol]),
      after,
    ];
  }
}
