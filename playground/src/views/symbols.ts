import { counted, html } from "../dom";
import type { SymbolRow } from "../protocol";
import { Rows, type Row } from "./rows";
import type { Source, View } from "./view";

/** A symbol, or the title of a scope. */
type Line = { depth: number } & ({ symbol: SymbolRow } | { title: string; size: number });

function rowOf(line: Line): Row {
  const indented = (text: string, kind: string): HTMLElement =>
    html("span", { class: kind, title: text, style: `margin-left: ${Math.min(line.depth, 8)}rem` }, text);
  if ("title" in line) {
    return { class: "scope", cells: [indented(line.title, ""), counted(line.size, "name")] };
  }
  const { name, kind, type, value, spans } = line.symbol;
  const colour = `is-${kind.replace(/.* /, "")}`;
  return {
    cells: [
      indented(name, colour),
      kind,
      value === "" ? type : `${type} = ${value}`,
      String(line.symbol.line),
      String(spans.length - 1),
    ],
  };
}

export class SymbolsView implements View {
  readonly element: HTMLElement;
  private readonly rows: Rows<Line>;

  constructor(private readonly source: Source) {
    const titles = ["Name", "Kind", "Type", "Line", "Uses"];
    this.rows = new Rows(source, {
      name: "Symbols",
      titles,
      rowOf,
      spansOf: (line) => ("symbol" in line ? line.symbol.spans : []),
    });
    this.element = html("div", { class: "view" }, this.rows.element);
  }

  async update(): Promise<string> {
    const scopes = await this.source.ask("symbols");
    this.rows.set(
      scopes.flatMap(({ title, depth, symbols }): Line[] => [
        { title, depth, size: symbols.length },
        ...symbols.map((symbol) => ({ symbol, depth: depth + 1 })),
      ]),
    );
    return "";
  }

  follow(offset: number): void {
    this.rows.follow(offset);
  }
}
