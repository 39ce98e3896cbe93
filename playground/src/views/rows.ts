import { html, indexAt, type Child } from "../dom";
import type { Span } from "../protocol";
import { itemAt, type Source } from "./view";

/** The height of each row, in pixels. */
const rowHeight = 28;

export interface Row {
  cells: Child[];
  class?: string;
}

export interface Columns<Item> {
  /** The table's name, for a screen reader, and in lower case its class. */
  name: string;
  titles: string[];
  rowOf(item: Item, index: number): Row;
  spansOf(item: Item): Span[];
}

/** A table of any length, linked to the text. Only the rows in sight exist. */
export class Rows<Item> {
  readonly element: HTMLElement;
  private readonly scroller: HTMLElement;
  private readonly body = html("div", { class: "body" });
  private items: Item[] = [];
  private current = -1;

  constructor(
    private readonly source: Source,
    private readonly columns: Columns<Item>,
  ) {
    const titles = html(
      "div",
      { class: "row titles", "aria-hidden": true },
      ...columns.titles.map((title) => html("span", {}, title)),
    );
    this.scroller = html(
      "div",
      { class: "scroller", role: "listbox", tabindex: 0, "aria-label": columns.name },
      this.body,
    );
    this.element = html("div", { class: `rows ${columns.name.toLowerCase()}` }, titles, this.scroller);
    this.scroller.addEventListener("scroll", () => this.draw());
    this.scroller.addEventListener("keydown", (event) => this.onKey(event));
    this.scroller.addEventListener("pointermove", (event) => source.mark(this.spansAt(indexAt(event))));
    this.scroller.addEventListener("click", (event) => this.choose(indexAt(event)));
    new ResizeObserver(() => this.draw()).observe(this.scroller);
  }

  set(items: Item[]): void {
    this.items = items;
    this.current = -1;
    this.body.style.height = `${items.length * rowHeight}px`;
    this.draw();
  }

  /** Marks the row whose text an offset is in, and returns its item. */
  follow(offset: number): Item | undefined {
    this.select(itemAt(this.items, offset, (item) => this.columns.spansOf(item)));
    return this.items[this.current];
  }

  select(index: number): void {
    this.current = index;
    const top = index * rowHeight;
    const { scrollTop, clientHeight } = this.scroller;
    const isInSight = scrollTop <= top && top + rowHeight <= scrollTop + clientHeight;
    if (index >= 0 && !isInSight) {
      this.scroller.scrollTop = top - (clientHeight - rowHeight) / 2;
    }
    this.draw();
  }

  private spansAt(index = -1): Span[] {
    const item = this.items[index];
    return item === undefined ? [] : this.columns.spansOf(item);
  }

  private choose(index: number | undefined): void {
    const [first] = this.spansAt(index);
    if (index !== undefined && first) {
      this.source.moveCursor(first.from);
      this.select(index);
    }
  }

  private onKey(event: KeyboardEvent): void {
    const page = Math.floor(this.scroller.clientHeight / rowHeight);
    const moves: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key];
    if (event.key === "Enter") {
      this.choose(this.current);
    } else if (move !== undefined) {
      event.preventDefault();
      this.select(Math.min(Math.max(this.current + move, 0), this.items.length - 1));
      this.source.mark(this.spansAt(this.current));
    }
  }

  private draw(): void {
    const first = Math.floor(this.scroller.scrollTop / rowHeight);
    const count = Math.ceil(this.scroller.clientHeight / rowHeight) + 1;
    const rows = this.items.slice(first, first + count).map((item, i) => this.drawRow(item, first + i));
    this.body.replaceChildren(...rows);
    this.scroller.setAttribute("aria-activedescendant", rows[this.current - first]?.id ?? "");
  }

  private drawRow(item: Item, index: number): HTMLElement {
    const row = this.columns.rowOf(item, index);
    const cells = row.cells.map((cell) => html("span", typeof cell === "string" ? { title: cell } : {}, cell));
    const attributes = {
      id: `${this.columns.name}-${index}`,
      class: `row ${row.class ?? ""}`,
      role: "option",
      "data-index": index,
      "aria-selected": index === this.current,
      "aria-posinset": index + 1,
      "aria-setsize": this.items.length,
      style: `top: ${index * rowHeight}px; height: ${rowHeight}px`,
    };
    return html("div", attributes, ...cells);
  }
}
