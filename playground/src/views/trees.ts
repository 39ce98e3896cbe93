import { html } from "../dom";
import type { Answers, GrammarName } from "../protocol";
import { Canvas } from "./canvas";
import { Derivation } from "./derivation";
import type { Source, View } from "./view";

function noteOn({ nodes, note }: Answers["parse"]): string {
  const legend = nodes.some((node) => node.supposed)
    ? "What is dashed was not written so: recovery has supposed it."
    : "";
  return `${note} ${legend}`.trim();
}

export class SyntaxTreeView implements View {
  readonly element: HTMLElement;
  private readonly canvas: Canvas;

  constructor(private readonly source: Source) {
    this.canvas = new Canvas(source, "Syntax tree");
    this.element = html("div", { class: "view" }, this.canvas.element);
  }

  async update(): Promise<string> {
    const tree = await this.source.ask("syntax");
    this.canvas.set(tree.nodes);
    return noteOn(tree);
  }

  follow(offset: number): void {
    this.canvas.follow(offset);
  }
}

export class ParseTreeView implements View {
  readonly element: HTMLElement;
  private readonly canvas: Canvas;
  private readonly derivation: Derivation;

  constructor(private readonly source: Source) {
    this.canvas = new Canvas(source, "Parse tree");
    this.derivation = new Derivation(source, this.canvas);
    this.element = html("div", { class: "view" }, this.canvas.element, this.derivation.element);
  }

  async update(grammar: GrammarName): Promise<string> {
    const tree = await this.source.ask("parse", { grammar });
    this.canvas.set(tree.nodes);
    this.derivation.reset();
    return noteOn(tree);
  }

  follow(offset: number): void {
    this.canvas.follow(offset);
  }
}
