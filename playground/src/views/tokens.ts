import { html } from "../dom";
import type { Token } from "../protocol";
import { Rows, type Row } from "./rows";
import type { Source, View } from "./view";

const tableNames = ["identifiers", "constants", "strings"] as const;
type TableName = (typeof tableNames)[number];

/** An entry of one of the scanner's tables, with the tokens that lead to it. */
interface Entry {
  text: string;
  tokens: Token[];
}

/** Returns the table that a token's index leads into. */
function tableOf(token: Token): TableName {
  const byClass: Partial<Record<string, TableName>> = { id: "identifiers", num: "constants" };
  return byClass[token.class] ?? "strings";
}

function rowOf(token: Token): Row {
  if (token.supposed) {
    return { class: "supposed", cells: [token.place, token.text, "supposed by recovery"] };
  }
  const badge = html("span", { class: `badge class-${token.class}` }, token.class);
  return { cells: [token.place, token.text, token.kind, badge, String(token.code), token.index?.toString() ?? ""] };
}

export class TokensView implements View {
  readonly element: HTMLElement;
  private readonly tokens: Rows<Token>;
  private readonly tables: Record<TableName, Rows<Entry>>;

  constructor(private readonly source: Source) {
    this.tokens = new Rows(source, {
      name: "Tokens",
      titles: ["At", "Text", "Kind", "Class", "Code", "Index"],
      rowOf,
      spansOf: (token) => [token],
    });
    const table = (name: string): Rows<Entry> =>
      new Rows(source, {
        name,
        titles: ["#", name],
        rowOf: (entry, i) => ({ cells: [String(i), entry.text] }),
        spansOf: (entry) => entry.tokens,
      });
    this.tables = { identifiers: table("Names"), constants: table("Constants"), strings: table("Strings") };
    const tables = html("div", { class: "tables" }, ...tableNames.map((name) => this.tables[name].element));
    this.element = html("div", { class: "view" }, this.tokens.element, tables);
  }

  async update(): Promise<string> {
    const scanned = await this.source.ask("tokens");
    this.tokens.set(scanned.tokens);
    for (const name of tableNames) {
      const entries = scanned[name].map((text): Entry => ({ text, tokens: [] }));
      for (const token of scanned.tokens) {
        if (token.index !== undefined && tableOf(token) === name) {
          entries[token.index]?.tokens.push(token);
        }
      }
      this.tables[name].set(entries);
    }
    return "";
  }

  follow(offset: number): void {
    const token = this.tokens.follow(offset);
    for (const name of tableNames) {
      const isItsTable = token !== undefined && tableOf(token) === name;
      this.tables[name].select(isItsTable ? (token.index ?? -1) : -1);
    }
  }
}
