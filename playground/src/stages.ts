import { coalesced } from "./checker";
import { byId, showText } from "./dom";
import { messageOf } from "./notices";
import type { GrammarName } from "./protocol";
import { viewTitles, type ViewName } from "./state";
import { Tabs } from "./tabs";
import { GrammarView } from "./views/grammar";
import { SymbolsView } from "./views/symbols";
import { TokensView } from "./views/tokens";
import { ParseTreeView, SyntaxTreeView } from "./views/trees";
import type { Source, View } from "./views/view";

/** How long typing must pause, in milliseconds, before the view is drawn again. */
const viewDelay = 150;

/** The right side: a view for each stage. Only the one in sight is kept up to date. */
export class Stages {
  private readonly views: Record<ViewName, View>;
  private readonly tabs: Tabs<ViewName>;
  private readonly panel = byId("view", HTMLElement);
  private readonly grammarMenu = byId("grammar", HTMLSelectElement);
  private shown: ViewName = "syntax";
  private timer: number | undefined;

  constructor(
    private readonly source: Source,
    onChange: () => void,
  ) {
    this.views = {
      tokens: new TokensView(source),
      parse: new ParseTreeView(source),
      syntax: new SyntaxTreeView(source),
      symbols: new SymbolsView(source),
      grammar: new GrammarView(source),
    };
    const choose = (view: ViewName): void => {
      this.show(view, this.grammar);
      onChange();
    };
    this.tabs = new Tabs(byId("views", HTMLElement), viewTitles, choose);
    this.grammarMenu.addEventListener("change", () => choose(this.shown));
    this.panel.addEventListener("pointerleave", () => source.mark([]));
    this.panel.addEventListener("focusout", () => source.mark([]));
  }

  get view(): ViewName {
    return this.shown;
  }

  get grammar(): GrammarName {
    return this.grammarMenu.value as GrammarName;
  }

  show(view: ViewName, grammar: GrammarName): void {
    this.shown = view;
    this.grammarMenu.value = grammar;
    this.tabs.select(view);
    byId("options", HTMLElement).hidden = view !== "parse" && view !== "grammar";
    this.panel.replaceChildren(this.views[view].element);
    this.source.mark([]);
    clearTimeout(this.timer);
    this.refresh();
  }

  follow(offset: number): void {
    this.views[this.shown].follow?.(offset);
  }

  refreshSoon(): void {
    this.panel.ariaBusy = "true";
    clearTimeout(this.timer);
    this.timer = window.setTimeout(this.refresh, viewDelay);
  }

  private readonly refresh = coalesced(async () => {
    const view = this.views[this.shown];
    this.panel.ariaBusy = "true";
    let note: string;
    try {
      note = await view.update(this.grammar);
      view.element.hidden = false;
      view.follow?.(this.source.cursor());
    } catch (error) {
      note = `There is nothing to show: ${messageOf(error)}`;
      view.element.hidden = true;
    }
    showText(byId("note", HTMLElement), note);
    this.panel.ariaBusy = "false";
  });
}
